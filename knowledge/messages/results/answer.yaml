# The short answer of `explain`.
grounds: {en: What decided it, ru: На чём основано решение}
assumed: {en: assumed, ru: принято}
derived: {en: worked out from other records, ru: вычислено по другим данным}
defaults: {en: "{file}, defaults", ru: "{file}, общие значения"}
rest: {en: "{count} more under --details.", ru: "Ещё {count} — с ключом --details."}
reagents: {en: "The reagents that fit, cheapest first", ru: "Подходящие реагенты, начиная с дешёвого"}
ranked:
  en: "Table 6 marks {listed} treatments for this flow and medium, and {fitting} of them fit the line."
  ru: "Для такого потока и среды в табл. 6 отмечено обработок: {listed}; участку подходят: {fitting}."
cheapest: {en: The cheapest in a year comes first., ru: Первой стоит самая дешёвая за год.}
ours:
  en: "[{source}] is our own rule: `rules show {rule}`."
  ru: "[{source}] — наше правило: `rules show {rule}`."
whole: {en: "The whole calculation: --details.", ru: "Весь расчёт: --details."}
more:
  en: "The whole calculation: --details. One fact: name it after the id, as in {fact}. Another outcome: --why-not VALUE."
  ru: "Весь расчёт: --details. Одна величина: укажите её после id, например {fact}. Другой исход: --why-not ЗНАЧЕНИЕ."
more_reagents:
  en: "Why not another: --why-not REAGENT. The whole calculation: --details."
  ru: "Почему не другой: --why-not РЕАГЕНТ. Весь расчёт: --details."
