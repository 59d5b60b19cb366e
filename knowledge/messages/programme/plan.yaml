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
why_rejected_reparable: {en: "Rejected, so funded first.", ru: "Отбракован, финансируется первым."}
why_due: {en: "Its wall is to be measured by {day}.", ru: "Стенку нужно замерить до {day}."}
why_due_unpriced: {en: "Its wall is to be measured by {day}; the survey has no price.", ru: "Стенку нужно замерить до {day}; цена замера не задана."}
why_clamp: {en: "A clamp repairs nothing, so each is cut out or sleeved.", ru: "Хомут — не ремонт, поэтому каждое место вырезают или закрывают муфтой."}
why_clamp_unpriced: {en: Each is to be cut out or sleeved; that has no price., ru: Каждое место нужно вырезать или закрыть муфтой; цена не задана.}
why_dosing: {en: The full dose from the unit that it has., ru: Полная доза с действующей установки.}
why_dosing_ordered: {en: The dose is restored whether or not that pays., ru: Доза восстанавливается независимо от окупаемости.}
why_dosing_unpriced: {en: The full dose from the unit that it has; its price or the flow is not known., ru: Полная доза с действующей установки; цена реагента или расход жидкости неизвестны.}

# Why it is out
why_rejected_unfunded: {en: "Rejected, but what the more dangerous pipes leave of the budget does not cover it.", ru: "Отбракован, но бюджета, оставшегося после более опасных труб, не хватает."}
why_rejected_unpriced: {en: "Rejected, but it has no price.", ru: "Отбракован, но цена работ не задана."}
why_due_unfunded: {en: "Its wall is to be measured by {day}, but no money is left.", ru: "Стенку нужно замерить до {day}, но денег не осталось."}
why_clamp_unfunded: {en: "Each is to be cut out or sleeved, but no money is left.", ru: "Каждое место нужно вырезать или закрыть муфтой, но денег не осталось."}
why_dosing_unfunded: {en: "No money is left for it. Do not stop the dosing; pay for it from running costs.", ru: "Денег не осталось. Подачу не прекращайте; оплатите её из текущих затрат."}
why_dosing_loses: {en: "It costs more than it averts. Do not stop the dosing on that; pay for it from running costs, and try a lower dose against coupons.", ru: "Затраты выше эффекта. Подачу из-за этого не прекращайте: оплатите её из текущих затрат и испытайте меньшую дозу по образцам."}
why_loses: {en: It costs more than it averts., ru: Затраты выше предотвращаемого ущерба.}
why_lasting: {en: So a forecast alone does not replace it., ru: По одному прогнозу такую трубу не заменяют.}
why_held: {en: Nothing optional is bought while rejected pipes wait., ru: "Пока ждут отбракованные трубы, необязательные работы не финансируются."}
why_too_dear: {en: It costs more than the money free for optional work., ru: "Стоит больше, чем остаётся после обязательных работ."}
why_outranked: {en: The same money averts more elsewhere., ru: Те же деньги дают больший эффект на других участках.}
why_no_benefit: {en: It would avert nothing., ru: Ничего не предотвращает.}
why_no_rate: {en: It has no failure rate., ru: Частота отказов неизвестна.}
why_no_price: {en: It has no replacement cost., ru: Стоимость замены не задана.}
why_no_reagent_price: {en: No reagent for it has a price in your currency., ru: Нет реагента с ценой в вашей валюте.}
why_overridden: {en: An engineer has decided otherwise., ru: Инженер решил иначе.}
why_idle: {en: "It is idle, so nothing is bought for it.", ru: "Участок простаивает, поэтому работы на нём не финансируются."}
why_unbuilt: {en: It is not built yet., ru: Участок ещё не построен.}
meanwhile_hold: {en: "Meanwhile hold it under {pressure} gauge{today}.", ru: "Пока держите не выше {pressure} изб.{today}."}
meanwhile_stop: {en: Meanwhile no pressure is safe; take it out of service., ru: Безопасного давления нет; выведите его из работы.}
meanwhile_unknown: {en: "No safe pressure can be worked out for it; meanwhile patrol it for leaks, or shut it in.", ru: "Безопасное давление рассчитать нельзя; пока ведите обходы трассы или остановите участок."}
runs_at: {en: " (now {now})", ru: " (сейчас {now})"}

# Where a row is not what `assess` orders
assessed_as: {en: "The assessment says “{action}”; {so}.", ru: "По оценке — «{action}»; {so}."}
so_idle: {en: see to that before it restarts, ru: это нужно сделать до пуска}
so_repair_unpriced: {en: a local repair has no price, ru: цена местного ремонта не задана}
so_repair_dearer: {en: "at {cost} the repair is no cheaper", ru: "ремонт за {cost} не дешевле"}
so_replacement_pays: {en: "new pipe averts enough more than a repair for {cost}", ru: "новая труба выгоднее ремонта за {cost}"}
so_economic: {en: "the pipe is not rejected, and is replaced for the failures that are forecast", ru: "труба не отбракована и заменяется из-за прогноза отказов"}
so_falls_due: {en: the survey falls due within the programme, ru: срок замера наступает в период программы}
so_goes_on: {en: this is the upkeep of what it has, ru: это текущее обслуживание}
so_own_row: {en: that has a row of its own, ru: для этого есть отдельная строка}
so_inhibited: {en: "its inhibitor is funded in the row {id}", ru: "ингибитор включён в строку {id}"}
so_not_inhibited: {en: "the deferred row {id} says why its inhibitor is not funded", ru: "почему ингибитор не включён, сказано в отложенной строке {id}"}
so_unrated: {en: without a failure rate its inhibitor cannot be weighed, ru: без частоты отказов ингибирование оценить нельзя}
so_unpriced: {en: "its remedy is not new dosing, and has no price here", ru: "нужная мера — не новое ингибирование, и здесь она не оценивается"}

# The sums
sums: {en: "Replacement averts {terms} = {benefit}.", ru: "Замена предотвращает: {terms} = {benefit}."}
a_year: {en: "{rate} failures a year", ru: "{rate} отказа в год"}
each: {en: "{cost} each", ru: "{cost} за отказ"}
each_assumed: {en: "{cost} each (the other lines' median)", ru: "{cost} за отказ (медиана других участков)"}
crossing: {en: "{weight} for the crossing", ru: "{weight} за пересечение"}
years: {en: "{years} y", ru: "{years} г."}
sums_inhibit: {en: "A year of reagent costs {cost} and averts {benefit}.", ru: "Реагент на год стоит {cost} и предотвращает {benefit}."}
by_length: {en: It is costed by its length., ru: Стоимость рассчитана по длине.}
new_units: {en: "new dosing units, not costed: {count}", ru: "новых установок (без стоимости): {count}"}
no_units: {en: from the units that exist, ru: с действующих установок}
for_lines: {en: "for {ids}", ru: "для {ids}"}
totals_money:
  en: "Spent {spent} of {budget}; it averts {benefit} of failure cost in {years} y."
  ru: "Распределено {spent} из {budget}; предотвращаемый ущерб {benefit} за {years} г."
totals_failures:
  en: "Spent {spent} of {budget}; it averts {benefit} failures in {years} y."
  ru: "Распределено {spent} из {budget}; предотвращаемых отказов {benefit} за {years} г."

left_short: {en: "Left over: {left}, too little for any rejected pipe that waits.", ru: "Остаток {left}: не хватает ни на одну из ожидающих отбракованных труб."}
left_for_unpriced: {en: "Left over: {left}. Keep it for the rejected pipes that have no price.", ru: "Остаток {left}: сохраните его для отбракованных труб без цены."}
left_too_little: {en: "Left over: {left}, too little for any work that waits.", ru: "Остаток {left}: не хватает ни на одну из ожидающих работ."}
left_nothing_pays: {en: "Left over: {left}. No other work pays; {how} buys it anyway.", ru: "Остаток {left}: другие работы не окупаются; {how} включит и их."}
left_nothing: {en: "Left over: {left}.", ru: "Остаток {left}."}

# Alerts
shortfall:
  en: The budget is {by} short of the rejected pipes. They are funded in the order of danger, each if it fits, and nothing optional is.
  ru: На отбракованные трубы не хватает {by}. Они включаются в порядке опасности, если на них хватает денег; необязательные работы не финансируются.
passed_over:
  en: "{id} is NOT FUNDED, though it is more dangerous than the funded {ids}: {lack}. {meanwhile}"
  ru: "Участок {id} НЕ ВКЛЮЧЁН, хотя он опаснее включённых ({ids}): {lack}. {meanwhile}"
lacks_money: {en: "it takes a budget of {more} more", ru: "на него не хватает {more}"}
lacks_price: {en: it has no price, ru: не задана цена работ}
waits_overloaded:
  en: "Not funded, and not safe at today's pressure: {ids}. Lower it as their rows say, or shut them in, now."
  ru: "Не включены и не выдерживают нынешнего давления: {ids}. Немедленно снизьте его, как указано в их строках, или остановите их."
money_units:
  en: "Costs are converted from their columns' unit (× {factor}), and the budget is not: give it in whole units."
  ru: "Стоимости пересчитаны из единиц их столбцов (× {factor}), а бюджет — нет: задавайте его без сокращения."
money_as_given: {en: "“{title}” names no unit, so it is not converted either.", ru: "У столбца «{title}» единица не указана, он тоже не пересчитан."}
rejected_unpriced:
  en: "Rejected pipes without a price: {count}. They come before all else, so this programme is provisional: commit no optional work until you give their replacement_cost and plan again."
  ru: "Отбракованных труб без цены: {count}. Они идут прежде всего, поэтому программа предварительная: не начинайте необязательных работ, пока не зададите «Стоимость замены» и не повторите расчёт."
due_unfunded: {en: "Surveys that are due but not funded: {count}.", ru: "Замеров, на которые не хватило денег: {count}."}
clamp_unfunded: {en: "Lines whose clamps are not funded: {count}.", ru: "Участков, где не хватило денег на замену хомутов: {count}."}
dosing_unfunded:
  en: "No money is left for the dosing of {ids}, at {cost} a year. Do not stop it; pay for it from running costs."
  ru: "На дозирование ({ids}; {cost} в год) денег не осталось. Не прекращайте его; оплатите из текущих затрат."
dosing_loses:
  en: "The dosing of {ids}, at {cost} a year, costs more than it averts and is left to running costs. Do not stop it on that alone."
  ru: "Дозирование ({ids}; {cost} в год) не окупается и отнесено на текущие затраты. Не прекращайте его только из-за этого."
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
  en: No failure_cost is given, so benefits are failures averted, and whether work pays is not known.
  ru: «Ущерб от одного отказа» не задан, поэтому эффект выражен в отказах, а окупаемость неизвестна.
assumed_failure_cost: {en: "Lines without a failure_cost take the others' median, {cost}: {count}.", ru: "Участков, где ущерб от отказа принят по медиане остальных ({cost}): {count}."}
surveys_unpriced: {en: Surveys without a survey_cost are outside the budget., ru: "Замеры, для которых не задана «Стоимость толщинометрии», в бюджет не входят."}
clamps_unpriced: {en: Clamps are outside the budget where there is no local_repair_cost., ru: "Замена хомутов в бюджет не входит там, где не задана «Стоимость местного ремонта»."}
own_reagent_unpriced:
  en: "Dosed lines outside the budget: {count}. Give their flow, and a column such as “Reagent price, RUB/t”."
  ru: "Участков с подачей реагента вне бюджета: {count}. Задайте расход жидкости и столбец «Цена реагента, руб/т»."
idle_rejected: {en: "Rejected but idle, so not funded; do not restart: {ids}.", ru: "Отбракованы, но простаивают и не финансируются; не запускать: {ids}."}
idle_lines: {en: "Nothing is bought for the idle lines: {ids}.", ru: "На простаивающие участки деньги не выделяются: {ids}."}
reagents_unpriced:
  en: "Directions not weighed for inhibition: {count}. Give your reagent's price in the dosing sheet, or in knowledge/prices.yaml."
  ru: "Направлений, где ингибирование не оценено: {count}. Задайте цену реагента в журнале дозирования или в knowledge/prices.yaml."
other_currency:
  en: "Directions not weighed for inhibition: {count}. prices.yaml and costs.yaml name different currencies."
  ru: "Направлений, где ингибирование не оценено: {count}. В prices.yaml и costs.yaml указаны разные валюты."
not_repaid: {en: "Optional actions that cost more than they avert: {count}.", ru: "Необязательных работ с затратами выше предотвращаемого ущерба: {count}."}
fitted: {en: "Failure rates are fitted to the {count} failures since {since}; the command backtest checks them.", ru: "Частоты отказов подобраны по журналу с {since} (отказов: {count}); их проверяет команда backtest."}

# The reason in a few words
tag_hold: {en: "hold ≤ {pressure} gauge{today}", ru: "держать до {pressure} изб.{today}"}
tag_stop: {en: "no safe pressure, shut it in", ru: "безопасного давления нет, остановить"}
tag_unknown: {en: patrol it for leaks or shut it in, ru: вести обходы или остановить}
tag_crossing: {en: at a crossing, ru: на переходе}
tag_averts: {en: "averts {benefit}", ru: "эффект {benefit}"}

# Particulars
at_place: {en: "at {place}", ru: "на {place}"}
dig_count: {en: "digs: {count}", ru: "шурфов: {count}"}
inventory_no: {en: "inv. {number}", ru: "инв. {number}"}
quarter_of: {en: "{year}-Q{number}", ru: "{number} кв. {year}"}

# Tables
funded: {en: Funded, ru: Включено}
waiting: {en: Waiting, ru: Ждёт}
unsafe: {en: "Rejected and NOT FUNDED", ru: "Отбраковано и НЕ ВКЛЮЧЕНО"}
funded_pipes: {en: "Rejected and funded", ru: "Отбраковано и включено"}
idle_pipes: {en: "Rejected and idle", ru: "Отбраковано и простаивает"}
surveys: {en: Walls to measure, ru: Замеры стенки}
other_work: {en: Other funded work, ru: Прочие включённые работы}
waiting_work: {en: Other work that waits for money, ru: "Прочие работы, ждущие денег"}
upkeep: {en: Clamps and existing dosing, ru: Хомуты и действующее дозирование}
optional_work: {en: Optional work, ru: Необязательные работы}
first_of: {en: "the first {shown} of {count}", ru: "первые {shown} из {count}"}
notes: {en: What the records show, ru: Что показывают данные}
differs: {en: "Worked out again, the programme differs from the recorded one in {count} actions; see `audit replay`.", ru: "При повторном расчёте программа отличается от записанной (работ: {count}); см. `audit replay`."}
deferred: {en: Deferred, ru: Отложено}
deferred_sheet: {en: "Deferred, with its risk", ru: Отложенные работы и их риск}
calendar: {en: Inspection calendar, ru: График обследований}
curve: {en: What another budget would buy, ru: Что даст другой бюджет}
summary: {en: By kind of work, ru: По видам работ}
rejected_work: {en: "{action}, rejected", ru: "{action}, отбраковка"}
clamp_work: {en: clamps, ru: замена хомутов}
dosing_work: {en: existing dosing, ru: действующее дозирование}
left: {en: Left over, ru: Остаток}
inventory: {en: Inventory number, ru: Инвентарный номер}
size: {en: Size, ru: Типоразмер}
length: {en: "Length, {unit:m}", ru: "Длина, {unit:m}"}
stretch: {en: Stretch, ru: Отрезок}
pipe: {en: Pipe, ru: Труба}
quarter: {en: Quarter, ru: Квартал}
kind: {en: Kind of work, ru: Вид работ}
assessed: {en: Assessment, ru: По оценке}
tonnes: {en: "Reagent, {unit:t/y}", ru: "Реагент, {unit:t/y}"}
unpriced: {en: no price, ru: нет цены}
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
in_workbook: {en: "The first {shown} of {count}; the xlsx and JSON reports have them all.", ru: "Первые {shown} из {count}; все есть в отчётах xlsx и JSON."}
risk_money: {en: "The lines that are not replaced risk {risk} a year.", ru: "Риск на незаменяемых участках — {risk} в год."}
risk_failures: {en: "The lines that are not replaced expect {risk} failures a year.", ru: "На незаменяемых участках ожидается отказов в год: {risk}."}
next: {en: "`--explain ID` shows a line's sums; `--limit 0` or `-o plan.xlsx`, every line.", ru: "`--explain ID` покажет расчёт; `--limit 0` или `-o plan.xlsx` — все участки."}
