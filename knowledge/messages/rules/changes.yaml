# `rules diff` and `audit replay`
no_advice: {en: Nor does any advice., ru: Рекомендации и предупреждения тоже.}
summary:
  en: "Items that change: {items}. Decisions: {decisions}. Advice and warnings: {advice}."
  ru: "Объектов с изменениями: {items}. Решений: {decisions}. Рекомендаций и предупреждений: {advice}."
decided: {en: "{name} is decided otherwise: {count}", ru: "{name} — другое решение: {count}"}
appears: {en: "{name} appears: {count}", ru: "{name} появляется: {count}"}
vanishes: {en: "{name} vanishes: {count}", ru: "{name} исчезает: {count}"}
differs: {en: "{name} says otherwise: {count}", ru: "{name} — другой текст: {count}"}
advice: {en: "Advice and warnings that change: {count}", ru: "Меняется рекомендаций и предупреждений: {count}"}

# `audit diff`
group_worse: {en: Worse, ru: Хуже}
group_better: {en: Better, ru: Лучше}
group_entered: {en: Entered the programme, ru: Вошли в программу}
group_left: {en: Left the programme, ru: Вышли из программы}
group_other_work: {en: Funded for other work, ru: Другие работы в программе}
group_added: {en: New items, ru: Новые объекты}
group_removed: {en: No longer assessed, ru: Больше не оцениваются}
group_same: {en: "Same action, another date or decision", ru: "То же действие, другой срок или решение"}
funding_entered: {en: "entered the programme: {after}", ru: "вошёл в программу: {after}"}
funding_left: {en: "left the programme: {before}", ru: "вышел из программы: {before}"}
funding_other_work: {en: "funded: {before} → {after}", ru: "в программе: {before} → {after}"}
runs: {en: "Run {before} → run {after}.", ru: "Расчёт {before} → расчёт {after}."}
one_plan: {en: "Only one of them is a plan, so no programmes are compared.", ru: "Программа работ есть только в одном из них, поэтому программы не сравниваются."}
differences: {en: "What differs: {list}.", ru: "Различия: {list}."}
rest: {en: "{count} more: --limit 0 shows all, and an ID after the runs shows one.", ru: "Ещё {count}: все покажет --limit 0, один объект — ID после расчётов."}
new_entries: {en: "new records: {count}", ru: "новых записей: {count}"}
dropped_entries: {en: "records gone: {count}", ru: "исчезло записей: {count}"}
new_values: {en: "values changed: {count}", ru: "изменено значений: {count}"}
new_overrides: {en: "overrides changed: {count}", ru: "изменено решений инженеров: {count}"}

# Causes
time: {en: "time passed, {before} → {after}", ru: "прошло время: {before} → {after}"}
rule: {en: "rule {change}", ru: "правило {change}"}
release: {en: "the rules of release {after} in place of {before}", ru: "правила выпуска {after} вместо {before}"}
value: {en: "{name}: {before} → {after} ({place})", ru: "{name}: {before} → {after} ({place})"}
entry: {en: "new {what}: {added}", ru: "добавлено — {what}: {added}"}
dropped: {en: "{what} gone: {dropped}", ru: "удалено — {what}: {dropped}"}
replaced: {en: "new {what}: {added}, in place of {dropped}", ru: "добавлено — {what}: {added}, вместо {dropped}"}
of_surveys: {en: reading, ru: замер}
of_failures: {en: failure, ru: отказ}
of_coupons: {en: coupon, ru: образец}
of_repairs: {en: repair, ru: ремонт}
of_dosing: {en: dosing record, ru: запись о дозировании}
of_analyses: {en: analysis, ru: анализ}
of_history: {en: year of history, ru: год истории}
of_profile: {en: year of the profile, ru: год профиля добычи}
new_item: {en: "new in the records ({place})", ru: "появился в данных ({place})"}
dropped_item: {en: no longer in the records, ru: больше нет в данных}
refused: {en: "refused ({place}): {cause}", ru: "не принят ({place}): {cause}"}
mended: {en: its data are no longer refused, ru: его данные теперь приняты}
other_records:
  en: the records of other items, through the network or the field's statistics
  ru: данные других объектов — через сеть или статистику по месторождению
other_lines: {en: changes on other lines moved the money, ru: деньги перераспределились из-за изменений на других участках}
override: {en: "override by {by}: {reason} ({place})", ru: "решение инженера ({by}): {reason} ({place})"}
override_withdrawn: {en: the override was withdrawn, ru: решение инженера отозвано}
override_lapsed: {en: the override lapsed, ru: решение инженера утратило силу}
