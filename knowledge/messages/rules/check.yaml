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
fraction:
  en: "{name} is in per cent, so {found} means {found} %. For {meant} % write {meant}; if you do mean {found} %, add `range: [0, 1]`"
  ru: "{name} задаётся в процентах, и {found} означает {found} %. Для {meant} % напишите {meant}; если нужно именно {found} %, добавьте `range: [0, 1]`"
fraction_tested:
  en: "{name} is in per cent, so {found} means {found} %. For {meant} % write {meant}; if you do mean {found} %, make it a parameter with a `range`"
  ru: "{name} задаётся в процентах, и {found} означает {found} %. Для {meant} % напишите {meant}; если нужно именно {found} %, заведите параметр с `range`"
price_overridden:
  en: "the price_per_t of {name} is not used, since the `list` in knowledge/prices.yaml replaces it; give the price in that list alone"
  ru: "price_per_t реагента {name} не используется, так как её заменяет `list` в knowledge/prices.yaml; укажите цену только в этом списке"
reagent_lacks:
  en: "{name} cannot be ranked with the other reagents, as it lacks: {keys}"
  ru: "{name} нельзя сравнить с другими реагентами, так как не задано: {keys}"
reagent_form:
  en: "give {name} either a `dose_g_m3` or its `technologies`, and not both"
  ru: "задайте для {name} либо `dose_g_m3`, либо `technologies`, но не то и другое"
your_currency: {en: in your currency, ru: в вашей валюте}
steel_strengths:
  en: "{name} needs a yield_mpa and a greater tensile_mpa; if it is not a steel, write `steel: no`"
  ru: "для {name} нужны yield_mpa и больший по величине tensile_mpa; если это не сталь, напишите `steel: no`"
header_taken:
  en: "your {name} takes the column «{title}» from {other}, so the shipped rules no longer see it; use {other} in your rule, or give {name} another title"
  ru: "ваша величина {name} забирает столбец «{title}» у {other}, и поставляемые правила его больше не видят; используйте в правиле {other} или озаглавьте {name} иначе"
ruleset_taken:
  en: "a shipped ruleset is called {name} too, so this one drops its {count} rules; give yours another name, or write `amends: yes` and list under `remove` those that you do mean to drop"
  ru: "поставляемый набор тоже называется {name}, поэтому ваш отменяет все его правила ({count}); назовите свой иначе или напишите `amends: yes` и перечислите ненужные в `remove`"
fact_taken:
  en: "{name} is a shipped fact, so your formula changes every shipped rule that reads it; if you mean a new fact, give it another name"
  ru: "{name} — поставляемая величина, поэтому ваша формула меняет все поставляемые правила, где она участвует; если нужна новая величина, назовите её иначе"
table_unit:
  en: "units differ: table {name} has no unit, and is looked up by {unit}; if its x is in {unit}, add `unit: {unit}` to it"
  ru: "единицы не совпадают: у таблицы {name} нет единицы, а аргумент задан в {unit}; если её x тоже в {unit}, добавьте ей `unit: {unit}`"
