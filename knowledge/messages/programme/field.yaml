# The failure forecast
too_few:
  en: "Too few failures to fit a model (failures: {count}, lines: {size}; it takes {failures} and {lines}). Failure rates use only the counts: a line's own, and the field's per km."
  ru: "Для подбора модели слишком мало отказов (отказов: {count}, участков: {size}; нужно {failures} и {lines}). Частота отказов оценена только по их числу: на участке и на километр по месторождению."
fit_failed:
  en: "The failure model could not be fitted to this log. Failure rates use only the counts: a line's own, and the field's per km."
  ru: "Подобрать модель отказов по этому журналу не удалось. Частота отказов оценена только по их числу: на участке и на километр по месторождению."
log_start:
  en: The failure log is taken to begin on {day}. If it began on another day, give failures_since.
  ru: Началом журнала отказов принято {day}. Если это не так, задайте «Начало журнала отказов».
log_end:
  en: The failure log stops on {day}, so the time since is not counted as free of failures.
  ru: Журнал отказов обрывается {day}, поэтому время после этого не считается безотказным.
log_early:
  en: "Entries long before the rest of the failure log are left out of the forecast: {days}."
  ru: "Записи, сделанные задолго до остального журнала отказов, в прогнозе не учтены: {days}."
log_late:
  en: "Entries long after the rest of the failure log count against their lines, but add no years watched: {days}."
  ru: "Записи, сделанные много позже остального журнала отказов, учтены для своих участков, но срок наблюдения не продлевают: {days}."
log_future:
  en: "Failures dated after the day of the assessment are left out of the forecast: {days}."
  ru: "Отказы с датой позже дня оценки в прогнозе не учтены: {days}."
such_lines: {en: "Such lines fail {rate} times a year per km here, and this one has {km} km.", ru: "У таких участков здесь {rate} отказа в год на километр, а в этом {km} км."}
fitted: {en: "Fitted to the field's log from {since} to {until} (failures: {count}, lines: {size}).", ru: "Подобрано по журналу с {since} по {until} (отказов: {count}, участков: {size})."}
counted: {en: "No model was fitted, so it is the field's mean from {since} to {until} (failures: {count}, lines: {size}).", ru: "Модель не подобрана, поэтому взято среднее с {since} по {until} (отказов: {count}, участков: {size})."}
factors: {en: "Against the field's typical line: {factors}.", ru: "Относительно типичного участка: {factors}."}
factor: {en: "{name} ×{factor}", ru: "{name} ×{factor}"}
pace: {en: "It is multiplied by {pace}, the field's present pace of failures over the one that the fit expects.", ru: "Учтён множитель {pace}: отношение нынешнего темпа отказов к ожидаемому по модели."}
renewed: {en: "{share} % of its length has been replaced, and counts with its own age and years watched.", ru: "Заменённая часть ({share} % длины) учтена со своим возрастом и сроком наблюдения."}
gone: {en: "Not counted, as their steel has since been replaced or sleeved: {count}.", ru: "Не учтено отказов на металле, который с тех пор заменён или закрыт муфтой: {count}."}
no_length: {en: "Its length is unknown, so that one is assumed.", ru: "Эта длина принята, так как настоящая неизвестна."}
no_age: {en: "Its age is unknown, so the field's median is taken.", ru: "Возраст неизвестен, поэтому взят медианный."}
this_line: {en: "Failures in the {years} years watched since {since}: {count}.", ru: "Отказов за время наблюдения ({years} г., с {since}): {count}."}
not_watched: {en: It has not been watched yet., ru: Наблюдений за этим участком ещё нет.}
days: {en: "The latest: {days}.", ru: "Последние: {days}."}
what_counts:
  en: Other causes and failures before the commissioning do not count, and repeats within {days} days are one event.
  ru: Другие причины и отказы до ввода не учитываются, а повторы в пределах {days} сут считаются одним событием.
fading: {en: "Here recent failures tell more, so the weight of each halves in {years} years.", ru: "Здесь недавние отказы показательнее, поэтому вес каждого падает вдвое за {years} г."}
usual_failures: {en: What the field's rate gives for this line over the years that it was watched., ru: Сколько даёт частота по месторождению для этого участка за годы его наблюдения.}
shape: {en: "Fitted to the log. The smaller it is, the more alike lines differ, and the more a line's own failures weigh.", ru: "Подобран по журналу. Чем он меньше, тем сильнее различаются похожие участки и тем весомее собственные отказы."}
shape_assumed: {en: "Assumed, since there are too few failures to fit it.", ru: Принят без подбора — отказов слишком мало.}
interval: {en: "An end of the {level} % interval of the rate. One year's count scatters more.", ru: "Граница интервала частоты с вероятностью {level} %. Число отказов за один год колеблется сильнее."}

# The standard's rate against the field
findings: {en: "{compared} {ranks} {verdict}", ru: "{compared} {ranks} {verdict}"}
compared:
  en: On {lines} measured lines the rate is a median {median_ratio} of the standard's ({low_ratio} to {high_ratio} on 8 in 10), and exceeds it on {exceeded}.
  ru: "На замеренных участках ({lines}) скорость составляет по медиане {median_ratio} от расчётной по РД (у 8 из 10 от {low_ratio} до {high_ratio}); превышений: {exceeded}."
ranks_yes: {en: "The standard ranks them usefully (rank correlation {rank_correlation}).", ru: "РД ранжирует их в целом верно (ранговая корреляция {rank_correlation})."}
ranks_no: {en: "The standard does not rank them rightly (rank correlation {rank_correlation}).", ru: "РД ранжирует их неверно (ранговая корреляция {rank_correlation})."}
ranks_unsure: {en: "They do not show that the standard ranks them rightly (rank correlation {rank_correlation}).", ru: "Верно ли РД их ранжирует, по ним не видно (ранговая корреляция {rank_correlation})."}
adjusted:
  en: With each left out in turn, the adjusted rate errs by a factor of {adjusted_error} and the standard's by {standard_error}, so it orders the measuring; it clears no pipe.
  ru: При поочерёдном исключении участков скорость с поправкой ошибается в {adjusted_error} раза, а по РД — в {standard_error}, поэтому она задаёт очерёдность замеров; трубу она не оправдывает.
unadjusted:
  en: With each left out in turn, an adjusted rate does not beat the standard's (it errs by a factor of {adjusted_error} against {standard_error}), so none is given.
  ru: При поочерёдном исключении участков скорость с поправкой не лучше расчётной (ошибка в {adjusted_error} раза против {standard_error}), поэтому поправка не вводится.
few_rates: {en: They are too few for an adjusted rate., ru: Для поправки их слишком мало.}
spread: {en: "The factor to either side that holds {level} % of lines, from the errors on those left out in turn.", ru: "Множитель в обе стороны, в который укладываются {level} % участков, по ошибкам при поочерёдном исключении."}

# Prices
per_metre: {en: "From your price list: {price} a metre × {length} m.", ru: "По вашему прейскуранту: {price} за метр × {length} м."}
per_km: {en: "From your price list: {price} a km × {length} km.", ru: "По вашему прейскуранту: {price} за км × {length} км."}
listed: {en: From your price list., ru: По вашему прейскуранту.}
not_size: {en: "“{text}” is no pipe size; write 219x8, or the outer diameter alone.", ru: "«{text}» — не типоразмер; пишите 219x8 или только наружный диаметр."}
