never:
  en: "rule {id} is unreachable: no case meets {conditions}"
  ru: "правило {id} недостижимо: нет случая, где выполнены {conditions}"
shadowed:
  en: "rule {id} is unreachable: an earlier rule always holds first, for example at {example}"
  ru: "правило {id} недостижимо: раньше всегда срабатывает другое, например при {example}"
gap:
  en: "gap in {name}: no rule holds at {example}; add one, or use policy: collect"
  ru: "пропуск в {name}: ни одно правило не срабатывает при {example}; добавьте правило или укажите policy: collect"
overlap:
  en: "overlap: {id} and {other} ({place}) both hold at {example}"
  ru: "перекрытие: {id} и {other} ({place}) срабатывают вместе при {example}"
conflict:
  en: "conflict: {id} and {other} ({place}) give {name} different values at {example}"
  ru: "противоречие: {id} и {other} ({place}) дают разные значения {name} при {example}"
any_case: {en: any case, ru: любых данных}
not_fired: {en: "rule {id} should fire, and does not", ru: "правило {id} должно сработать, но не срабатывает"}
fired: {en: "rule {id} should not fire, and does", ru: "правило {id} не должно срабатывать, но срабатывает"}
expected: {en: "{name} should be {wanted}, and is {found}", ru: "{name} должно быть {wanted}, а получено {found}"}
unconverted:
  en: "units differ in «{text}»: {left} against {right}. A factor keeps its unit, so write the conversion as a factor of its own (1 {large} is {ratio} {small})"
  ru: "в «{text}» единицы не совпадают: {left} и {right}. Множитель единицу не меняет, поэтому запишите перевод отдельным множителем (1 {large} = {ratio} {small})"
unlike:
  en: "units differ in «{text}»: {left} against {right}. If the factor has a unit, make it a parameter with that unit"
  ru: "в «{text}» единицы не совпадают: {left} и {right}. Если у множителя есть единица, сделайте его параметром с этой единицей"
likely: {en: "{text}", ru: "{text}"}
possible: {en: "check this: {text}", ru: "проверьте: {text}"}
remarks: {en: "Faults: 0. Remarks: {count}.", ru: "Ошибок: 0. Замечаний: {count}."}
