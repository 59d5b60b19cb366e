# A field as a list, one row an item.
measure: {en: measure, ru: замер}
repair: {en: repair, ru: ремонт}
give: {en: "Give: {inputs}", ru: "Задайте: {inputs}"}
unassessed: {en: "No data for: {names}", ru: "Нет данных: {names}"}
no_reason: {en: Nothing in these data is against it, ru: Замечаний по этим данным нет}
warning_key: {en: "! has a warning", ru: "! есть предупреждение"}
survey_key: {en: (date) the next wall survey, ru: (дата) — следующий замер стенки}
rest:
  en: "{count} more: --limit 0 shows all, and --output writes a report."
  ru: "Ещё {count}: все покажет --limit 0, а --output запишет отчёт."
rest_of_order: {en: "{count} more points under --details.", ru: "Ещё пунктов: {count}; их покажет --details."}
rest_of_notes: {en: "{count} more notes under --details.", ru: "Ещё примечаний: {count}; их покажет --details."}
next:
  en: "One line in full: assess FILE ID. Its reasons: explain FILE ID. Everything: --details."
  ru: "Один участок: assess ФАЙЛ ID. Обоснование: explain ФАЙЛ ID. Всё: --details."
one_report:
  en: a report holds the whole case, so leave out either the id or --output
  ru: отчёт охватывает все данные; уберите либо id, либо --output
