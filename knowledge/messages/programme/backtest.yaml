title: {en: Back-test of the failure forecast, ru: Проверка прогноза отказов на прошлом}
no_log:
  en: there is no failure log to test on. Give a table of failures with each one's line and date.
  ru: нет журнала отказов для проверки. Добавьте таблицу отказов с участком и датой каждого.
no_lines:
  en: no line with a length was in service before {cut}.
  ru: нет ни одного участка с известной длиной, введённого до {cut}.
counts:
  en: "Known before {cut}: {lines} lines, {length} {unit:km}, {earlier} failures. From then until {until} the forecast expected {expected} failures, and {count} came."
  ru: "Известно до {cut}: участков {lines}, длина {length} {unit:km}, отказов {earlier}. С этого дня до {until} ожидалось отказов: {expected}, произошло: {count}."
agrees: {en: "That agrees with the forecast, whose {level} % interval is {low} to {high}.", ru: "Это согласуется с прогнозом: его интервал с вероятностью {level} % — от {low} до {high}."}
too_low:
  en: "The forecast was too low: its {level} % interval is {low} to {high}, and {ratio} times as many came as expected. Unless the logging changed, a plan understates the risk here."
  ru: "Прогноз занижен: его интервал с вероятностью {level} % — от {low} до {high}, а отношение факта к прогнозу {ratio}. Если порядок учёта отказов не менялся, программа работ здесь занижает риск."
too_high:
  en: "The forecast was too high: its {level} % interval is {low} to {high}, and {ratio} times as many came as expected. Unless repairs, dosing or shut-ins since the cut explain it, a plan overstates its benefits here."
  ru: "Прогноз завышен: его интервал с вероятностью {level} % — от {low} до {high}, а отношение факта к прогнозу {ratio}. Если это не объясняется ремонтами, ингибированием или остановками после этой даты, программа работ здесь завышает эффект."
table: {en: "Later failures in the {share} % of the length ranked worst", ru: "Последующие отказы на худших {share} % длины"}
ranking: {en: Ranked by, ru: Ранжирование}
caught: {en: Failures, ru: Отказов}
caught_pct: {en: "Share, %", ru: "Доля, %"}
model: {en: the forecast, ru: прогноз}
age: {en: age, ru: возраст}
earlier_failures: {en: earlier failures per km, ru: прежние отказы на км}
standard_rate: {en: the standard's rate, ru: скорость по РД}
chance: {en: chance, ru: наугад}
better: {en: "The forecast beats the best plain ranking ({rival}) by more than chance would (±{margin} points).", ru: "Прогноз лучше лучшего простого ранжирования ({rival}), и разница больше случайной (±{margin} п. п.)."}
worse: {en: "The forecast loses to a plain ranking ({rival}) by more than chance would (±{margin} points). Do not rely on it here.", ru: "Прогноз хуже простого ранжирования ({rival}), и разница больше случайной (±{margin} п. п.). Здесь на него полагаться нельзя."}
level: {en: "The forecast and the best plain ranking ({rival}) differ by no more than chance would (±{margin} points).", ru: "Прогноз и лучшее простое ранжирование ({rival}) различаются не больше, чем случайно (±{margin} п. п.)."}
too_few:
  en: "Too few later failures to mean anything: {count}, where it takes {fewest}."
  ru: "Последующих отказов слишком мало для вывода: {count}, а нужно {fewest}."
no_forecast: {en: "The log has nothing before the cut, so there is no forecast to score.", ru: "До этой даты в журнале нет записей, поэтому прогноза нет."}
unscored:
  en: "Later failures left out, on lines laid or first logged after the cut, without a length or refused: {count}."
  ru: "Не учтено отказов на участках, введённых или внесённых в журнал позже, без длины или с ошибками в данных: {count}."
laid_later: {en: "Lines left out, as they were commissioned from the cut on: {count}.", ru: "Не учтено участков, введённых с этой даты: {count}."}
left_out:
  en: "Left out of the forecast, since they have no date and may have changed since the cut: {names}."
  ru: "В прогнозе не учтены сведения без даты, так как они могли с тех пор измениться: {names}."
regime:
  en: "Undated flows, pressures and water analyses are today's, so the forecast did without them. Only the ranking by the standard's rate may use them."
  ru: "Расходы, давления и анализы воды без даты относятся к нынешнему дню, поэтому в прогнозе не учтены. Они нужны только для ранжирования по скорости по РД."
cut_short: {en: "The log covers only the time before {day}, so no more is scored.", ru: "Журнал охватывает время только до {day}, поэтому дальше проверка не ведётся."}
undated: {en: "Failures left out for want of a date: {count}.", ru: "Не учтено отказов без даты: {count}."}
short_log: {en: "The log's last entry is on {day}, so it may not cover all the years scored.", ru: "Последняя запись журнала — {day}, поэтому он может охватывать не весь срок проверки."}
