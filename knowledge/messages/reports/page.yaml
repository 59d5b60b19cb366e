# The HTML report
to_sign: {en: Page to sign, ru: Лист на подпись}
lines: {en: The field, ru: Перечень}
find: {en: "Search by name, action or reason ( / )", ru: "Поиск по имени, действию или причине ( / )"}
filter: {en: Show only these actions, ru: Показать только эти действия}
other: {en: other items, ru: прочие объекты}
shown: {en: "Shown: {count} of {total}", ru: "Показано: {count} из {total}"}
show_more: {en: Show more, ru: Показать ещё}
show_all: {en: Clear, ru: Сбросить}
keys: {en: "↑ ↓ move, Enter opens a line, Esc closes it.", ru: "↑ ↓ — переход, Enter — открыть строку, Esc — закрыть."}
size: {en: Size, ru: Размер}
length: {en: "Length, {unit:km}", ru: "Длина, {unit:km}"}
wall: {en: "Least wall, {unit:mm}", ru: "Мин. стенка, {unit:mm}"}
survey: {en: Measure by, ru: Замер до}
reason: {en: Why, ru: Причина}
place: {en: Point, ru: Точка}
required_wall_mm: {en: "Needs, {unit:mm}", ru: "Нужно, {unit:mm}"}
measured_on: {en: Measured on, ru: Дата замера}
further: {en: Further advice, ru: Прочие рекомендации}
unprinted:
  en: "Lines that need no work now are not printed: {count}. To print them, choose their action above the table."
  ru: "Участки, где работы сейчас не нужны, не печатаются: {count}. Чтобы напечатать их, выберите их действие над таблицей."
worst_only: {en: "The worst {count} of {total} are listed; a .csv result has them all.", ru: "Показаны худшие: {count} из {total}; все есть в результате .csv."}
charted_only: {en: "The worst {count} have charts.", ru: "Графики даны для худших: {count}."}
explained_only:
  en: "The worst {count} say what decided them; `explain FILE ID` says it of any line."
  ru: "Основания решения указаны для худших: {count}; для любого участка их покажет `explain ФАЙЛ ID`."
more_digs: {en: "{count} more are in the workbook.", ru: "Ещё {count} — в книге Excel."}
common: {en: Said once for many, ru: Общие замечания}
network: {en: Network, ru: Схема сети}
undrawn: {en: "{count} more segments are not drawn.", ru: "Не показано участков: {count}."}
programme: {en: Inhibitor programme, ru: Программа ингибирования}
upstream:
  en: In a network, a segment whose inhibitor comes from upstream shows none of its own.
  ru: В сети у участка, который получает ингибитор сверху по потоку, своего расхода нет.
currency: {en: "Costs are in {currency}.", ru: "Затраты: {currency}."}
basis: {en: What this rests on, ru: На чём основан расчёт}
assumptions: {en: Assumptions, ru: Допущения}
doubts: {en: Doubtful readings of the sources, ru: Сомнительные места источников}
