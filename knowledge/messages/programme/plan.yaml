title: {en: The year's programme, ru: Программа работ на год}
no_segments: {en: there is no segment to plan for., ru: "нет участков, для которых можно составить программу."}
not_amount: {en: "“{text}” is not an amount. Write a number from 0 up, such as 25000000 or 25e6, in the currency of your prices.", ru: "«{text}» — не сумма. Введите число от 0, например 25000000 или 25e6, в валюте ваших цен."}
not_years: {en: "“{text}” is not a number of years above 0 and up to {most}.", ru: "«{text}» — не число лет больше 0 и не больше {most}."}

# Actions
replace: {en: replace, ru: замена}
repair: {en: repair, ru: ремонт}
inhibit: {en: inhibit, ru: ингибитор}
measure: {en: measure, ru: замер}
wait: {en: wait, ru: ждать}

# Why a line is in
why_rejected: {en: "Rejected, so funded first.", ru: "Отбракован, финансируется первым."}
why_rejected_repair: {en: "Rejected at a few points, so repaired first.", ru: "Отбракован в отдельных точках, ремонтируется первым."}
why_rejected_reparable: {en: "Rejected, so funded first; a local repair would do, but has no price.", ru: "Отбракован, финансируется первым; хватило бы местного ремонта, но его цена не задана."}
why_due: {en: "Its wall is to be measured by {day}.", ru: "Стенку нужно замерить до {day}."}
why_due_unpriced: {en: "Its wall is to be measured by {day}; the survey has no price.", ru: "Стенку нужно замерить до {day}; цена замера не задана."}
why_chosen: {en: In the set that averts the most., ru: Входит в набор с наибольшим эффектом.}
loses: {en: It costs more than it averts., ru: Затраты выше предотвращаемого ущерба.}

# Why it is out
why_rejected_unfunded: {en: "Rejected, but the budget does not cover it.", ru: "Отбракован, но бюджета не хватает."}
why_rejected_unpriced: {en: "Rejected, but it has no price.", ru: "Отбракован, но цена работ не задана."}
why_due_unfunded: {en: "Its wall is to be measured by {day}, but no money is left.", ru: "Стенку нужно замерить до {day}, но денег не осталось."}
why_held: {en: The money is held for the rejected pipes., ru: Деньги оставлены для отбракованных труб.}
why_too_dear: {en: It costs more than the money free for optional work., ru: "Стоит больше, чем остаётся после обязательных работ."}
why_outranked: {en: The same money averts more elsewhere., ru: Те же деньги дают больший эффект на других участках.}
why_no_benefit: {en: It would avert nothing., ru: Ничего не предотвращает.}
why_no_rate: {en: It has no failure rate., ru: Частота отказов неизвестна.}
why_no_price: {en: It has no replacement cost., ru: Стоимость замены не задана.}
why_no_reagent_price: {en: No reagent for it has a price in your currency., ru: Нет реагента с ценой в вашей валюте.}
why_overridden: {en: An engineer has decided otherwise., ru: Инженер решил иначе.}
why_unbuilt: {en: It is not built yet., ru: Участок ещё не построен.}
hold: {en: "Meanwhile hold it under {pressure} gauge.", ru: "Пока держите не выше {pressure} изб."}
hold_none: {en: Meanwhile no pressure is safe; take it out of service., ru: Безопасного давления нет; выведите его из работы.}
hold_unknown: {en: No safe pressure can be worked out for it., ru: Безопасное давление рассчитать нельзя.}

# The sums
sums: {en: "Replacement averts {terms} = {benefit}.", ru: "Замена предотвращает: {terms} = {benefit}."}
a_year: {en: "{rate} failures a year", ru: "{rate} отказа в год"}
each: {en: "{cost} each", ru: "{cost} за отказ"}
each_assumed: {en: "{cost} each (the other lines' median)", ru: "{cost} за отказ (медиана других участков)"}
crossing: {en: "{weight} for the crossing", ru: "{weight} за пересечение"}
years: {en: "{years} y", ru: "{years} г."}
sums_inhibit: {en: "A year of reagent against a year of failures on {ids}.", ru: "Реагент на год против отказов за год на участках: {ids}."}
totals_money:
  en: "Spent {spent} of {budget}; it averts {benefit} of failure cost in {years} y."
  ru: "Распределено {spent} из {budget}; предотвращаемый ущерб {benefit} за {years} г."
totals_failures:
  en: "Spent {spent} of {budget}; it averts {benefit} failures in {years} y."
  ru: "Распределено {spent} из {budget}; предотвращаемых отказов {benefit} за {years} г."

# Alerts
shortfall:
  en: The budget is {by} short of the rejected pipes, so nothing else is funded.
  ru: На отбракованные трубы не хватает {by}, поэтому другие работы не финансируются.
rejected_unpriced:
  en: "Rejected pipes without a price: {count}. They come before all else, so this programme is provisional: commit no optional work until you give their replacement_cost and plan again."
  ru: "Отбракованных труб без цены: {count}. Они идут прежде всего, поэтому программа предварительная: не начинайте необязательных работ, пока не зададите «Стоимость замены» и не повторите расчёт."
due_unfunded: {en: "Surveys that are due but not funded: {count}.", ru: "Замеров, на которые не хватило денег: {count}."}
no_prices:
  en: No line has a price, so nothing is bought. Give the columns replacement_cost and failure_cost, or a price list by size in knowledge/costs.yaml of your --rules folder.
  ru: Цены не заданы, поэтому деньги не распределены. Добавьте столбцы «Стоимость замены» и «Ущерб от одного отказа» или прейскурант по типоразмерам в knowledge/costs.yaml вашей папки --rules.
no_rates:
  en: No line has a failure rate, so no optional work can be weighed. Give a failure log, or the column failures_per_year.
  ru: Частота отказов неизвестна, поэтому необязательные работы не с чем сравнить. Добавьте журнал отказов или столбец «Ожидаемое число отказов в год».
refused: {en: "Lines left out for faults in their data: {count}.", ru: "Участков, не вошедших из-за ошибок в данных: {count}."}
gap:
  en: "The solver ran out of time or failed, and left a gap of {gap} %: the best programme averts at most that much more."
  ru: "Поиск прерван по времени или из-за сбоя с зазором {gap} %: лучшая программа превосходит эту не больше чем на столько."

# Remarks
some_unpriced: {en: "Lines that do not compete for want of a replacement_cost: {count}.", ru: "Участков вне сравнения из-за отсутствия стоимости замены: {count}."}
some_unrated: {en: "Lines that do not compete for want of a failure rate: {count}.", ru: "Участков вне сравнения из-за отсутствия частоты отказов: {count}."}
no_failure_cost:
  en: No failure_cost is given, so benefits are failures averted, with those at a crossing weighing more.
  ru: «Ущерб от одного отказа» не задан, поэтому эффект выражен в отказах; отказ на пересечении весит больше.
assumed_failure_cost: {en: "Lines without a failure_cost take the others' median, {cost}: {count}.", ru: "Участков, где ущерб от отказа принят по медиане остальных ({cost}): {count}."}
surveys_unpriced: {en: Surveys without a survey_cost are outside the budget., ru: "Замеры, для которых не задана «Стоимость толщинометрии», в бюджет не входят."}
reagents_unpriced:
  en: "Directions not weighed for inhibition: {count}. Each needs a reagent that fits, with your price in knowledge/prices.yaml."
  ru: "Направлений, где ингибирование не оценено: {count}. Нужен подходящий реагент с вашей ценой в knowledge/prices.yaml."
other_currency:
  en: "Directions not weighed for inhibition: {count}. prices.yaml and costs.yaml name different currencies."
  ru: "Направлений, где ингибирование не оценено: {count}. В prices.yaml и costs.yaml указаны разные валюты."
not_repaid: {en: "Optional actions that cost more than they avert: {count}.", ru: "Необязательных работ с затратами выше предотвращаемого ущерба: {count}."}
fitted: {en: "Failure rates are fitted to the {count} failures since {since}; the command backtest checks them.", ru: "Частоты отказов подобраны по журналу с {since} (отказов: {count}); их проверяет команда backtest."}

# The reason in a few words
tag_rejected: {en: rejected, ru: отбракован}
tag_hold: {en: "rejected; hold ≤ {pressure} gauge", ru: "брак; до {pressure} изб."}
tag_stop: {en: "rejected; shut it in", ru: "брак; остановить"}
tag_crossing: {en: "{rate} failures a year; crossing", ru: "{rate} отказа в год; переход"}
tag_lines: {en: "lines protected: {count}", ru: "участков под защитой: {count}"}

# Tables
funded: {en: Funded, ru: Включено}
unsafe: {en: NOT FUNDED, ru: НЕ ВКЛЮЧЕНО}
unsafe_first: {en: "Rejected pipes that are not funded, then the funded work", ru: "Отбракованные трубы без финансирования, затем включённые работы"}
notes: {en: What the records show, ru: Что показывают данные}
hidden_rows: {en: "… and {count} more for {cost}.", ru: "… и ещё {count} на {cost}."}
differs: {en: "Worked out again, the programme differs from the recorded one in {count} actions; see `audit replay`.", ru: "При повторном расчёте программа отличается от записанной (работ: {count}); см. `audit replay`."}
deferred: {en: Deferred, ru: Отложено}
deferred_sheet: {en: "Deferred, with its risk", ru: Отложенные работы и их риск}
calendar: {en: Inspection calendar, ru: График обследований}
curve: {en: What another budget would buy, ru: Что даст другой бюджет}
summary: {en: By kind of work, ru: По видам работ}
rejected_work: {en: "{action}, rejected", ru: "{action}, отбраковка"}
total: {en: Total, ru: Итого}
line: {en: Line, ru: Участок}
action: {en: Action, ru: Работа}
count: {en: Number, ru: Число}
cost: {en: Cost, ru: Стоимость}
averted_cost: {en: Averts, ru: Эффект}
averted_failures: {en: Failures averted, ru: "Эффект, отказов"}
rate: {en: Failures/y, ru: Отказов/год}
risk: {en: Risk a year, ru: Риск в год}
why: {en: Why, ru: Основание}
budget: {en: Budget, ru: Бюджет}
share: {en: "Budget, %", ru: "Бюджет, %"}
spent: {en: Spent, ru: Распределено}
change: {en: Change, ru: Изменения}
horizon: {en: "Horizon, y", ru: "Горизонт, лет"}
wear: {en: "Rate, {unit:mm/y}", ru: "Скорость, {unit:mm/y}"}
this_year: {en: In the programme, ru: В программе}
adds: {en: "adds {ids}", ru: "добавятся {ids}"}
drops: {en: "drops {ids}", ru: "выпадут {ids}"}
same: {en: the same work, ru: те же работы}
more: {en: "A tenth more averts {benefit} more: {change}.", ru: "На десятую больше — эффект выше на {benefit}: {change}."}
less: {en: "A tenth less averts {benefit} less: {change}.", ru: "На десятую меньше — эффект ниже на {benefit}: {change}."}
flat: {en: A tenth more or less money buys the same work., ru: На десятую больше или меньше денег — те же работы.}
in_workbook: {en: "The first {shown} of {count}; the xlsx and JSON reports have them all.", ru: "Первые {shown} из {count}; все есть в отчётах xlsx и JSON."}
overleaf: {en: "The first {shown} of {count}; the whole programme follows.", ru: "Первые {shown} из {count}; полная программа приведена далее."}
surveys: {en: "Walls to measure: {count}, first {ids}.", ru: "Замерить стенку (участков: {count}), сначала {ids}."}
surveys_priced: {en: "Walls to measure: {count} for {cost}, first {ids}.", ru: "Замерить стенку (участков: {count}, на {cost}), сначала {ids}."}
left_money: {en: "Deferred actions: {count}; the lines not replaced risk {risk} a year.", ru: "Отложено работ: {count}; риск на незаменяемых участках — {risk} в год."}
left_failures: {en: "Deferred actions: {count}; the lines not replaced expect {risk} failures a year.", ru: "Отложено работ: {count}; на незаменяемых участках ожидается отказов в год: {risk}."}
next: {en: "`--explain ID` shows a line's sums; `--limit 0` or `-o plan.xlsx`, every line.", ru: "`--explain ID` покажет расчёт; `--limit 0` или `-o plan.xlsx` — все участки."}
