refused: {en: "{id} was refused ({where}): {cause}", ru: "{id} отклонён ({where}): {cause}"}
undetermined: {en: "Undetermined: {names}. Give: {inputs}.", ru: "Не определено: {names}. Задайте: {inputs}."}
undetermined_alone: {en: "Undetermined: {names}. See the warnings.", ru: "Не определено: {names}. См. предупреждения."}
not_an_input:
  en: "{id} is worked out from other items; change one of those"
  ru: "{id} рассчитывается по другим объектам; измените один из них"
no_such_value:
  en: "{value} is no value of a decision, and no reagent or technology.{hint}"
  ru: "{value} — не значение решения, не реагент и не технология.{hint}"
why_not: {en: "Why not {name}: {value}", ru: "Почему не {name}: {value}"}
it_is: {en: That is its value., ru: Именно такое значение и получено.}
instead: {en: "It is: {value}.", ru: "Получено: {value}."}
no_rule: {en: No rule gives this value., ru: Ни одно правило не даёт такого значения.}
overruled: {en: "Its conditions hold, but rule {id} comes first:", ru: "Его условия выполнены, но раньше стоит правило {id}:"}
against: {en: "Excluded: {provisos}", ru: "Исключено: {provisos}"}
nearest_cell:
  en: "The nearest cell marked + is row {row}, column {column}. It needs:"
  ru: "Ближайшая ячейка с отметкой + — строка {row}, столбец {column}. Для неё нужно:"
ranked:
  en: It fits, in place {place} by yearly cost, at {cost}; {best} costs {least} ({currency}).
  ru: Обработка подходит, место {place} по годовым затратам — {cost}; у {best} — {least} ({currency}).
ranked_without_cost:
  en: It fits, in place {place}; its yearly cost is not known.
  ru: Обработка подходит, место {place}; годовые затраты на неё неизвестны.
ranked_first:
  en: It fits, and is the cheapest, at {cost} a year ({currency}).
  ru: Обработка подходит и дешевле остальных — {cost} в год ({currency}).
ranked_in_tonnes:
  en: It fits, in place {place} by yearly cost, and takes {cost}; {best} takes {least}.
  ru: Обработка подходит, место {place} по годовым затратам; расход {cost}, у {best} — {least}.
first_in_tonnes:
  en: It fits, and is the cheapest by the standard's prices; it takes {cost}.
  ru: Обработка подходит и по ценам РД дешевле остальных; расход {cost}.
chosen_otherwise:
  en: The segment's treatment is {name}, as given or as its direction's plan has it.
  ru: На участке принята обработка {name} — заданная или выбранная планом направления.
no_reagent_needed:
  en: "No reagent is to be chosen for this segment (inhibition: {value})."
  ru: "Для этого участка реагент не выбирают (ингибирование: {value})."
pinned: {en: "{name} is given, so it does not follow a change.", ru: "{name} — заданная величина, и при изменениях она остаётся прежней."}
wall_restated:
  en: The wall figures assume that these conditions have held since the line was laid; a history can date the change.
  ru: Толщины стенки рассчитаны так, будто эти условия действуют с начала эксплуатации; дату изменения можно задать в истории по годам.
nothing_to_improve:
  en: As far as they are decided, the flow and its protection are already as good as they can be.
  ru: Режим течения и защиту, насколько они определены, улучшать уже некуда.
stays_rejected:
  en: "None of the changes tried lifts the rejection. {reason}."
  ru: "Ни одно из опробованных изменений не снимает отбраковку. {reason}."
nothing_else_helps:
  en: No single change of flow, lines, pipe, water or gas improves the verdict.
  ru: Ни одно отдельное изменение расхода, ниток, трубы, воды или газа не улучшает вывод.
nothing_helps:
  en: Nothing helps. No single change of flow, lines, pipe, water or gas improves the verdict.
  ru: Ничто не помогает. Ни одно отдельное изменение расхода, ниток, трубы, воды или газа не улучшает вывод.
no_levers: {en: "Changes are searched for segments only; try one of your own as NAME=VALUE.", ru: "Изменения подбираются только для участков; своё задайте как ИМЯ=ЗНАЧЕНИЕ."}
