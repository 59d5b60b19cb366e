title: {en: Back-test of the failure forecast, ru: Проверка прогноза отказов на прошлом}
no_log:
  en: there is no failure log to test on. Give a table of failures with each one's line and date.
  ru: нет журнала отказов для проверки. Добавьте таблицу отказов с участком и датой каждого.
no_lines:
  en: no line with a length was in service before {cut}.
  ru: нет ни одного участка с известной длиной, введённого до {cut}.
counts:
  en: "Known before {cut}: {lines} lines, {km} km, {earlier} failures. From then until {until} the forecast expected {expected} failures, and {count} came."
  ru: "Известно до {cut}: участков {lines}, длина {km} км, отказов {earlier}. С этого дня до {until} ожидалось отказов: {expected}, произошло: {count}."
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
  en: "Later failures left out, on lines laid after the cut, without a length or refused: {count}."
  ru: "Не учтено отказов на участках, введённых позже, без длины или с ошибками в данных: {count}."
undated: {en: "Failures left out for want of a date: {count}.", ru: "Не учтено отказов без даты: {count}."}
short_log: {en: "The log's last entry is on {day}, so it may not cover all the years scored.", ru: "Последняя запись журнала — {day}, поэтому он может охватывать не весь срок проверки."}
