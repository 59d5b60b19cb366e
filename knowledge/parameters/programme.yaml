# The failure forecast, the field's rate, the back-test and the budget. None of these is the standards'.

# Failures
repeat_span: {value: 7, unit: days, range: [0, 90], source: &model "own:failure model", label: {en: Days within which failures of a line are one event, ru: "Срок, в который отказы участка считаются одним событием"}}
silent_log_failures: {value: 10, range: [3, 1000], source: *model, label: {en: Missing entries that show a log to have stopped, ru: "Число недостающих записей, при котором журнал считается оборванным"}}
most_stray_entries: {value: 3, range: [0, 100], source: *model, label: {en: Most days at either end of a log that may be strays, ru: "Наибольшее число дат на краю журнала, признаваемых случайными"}}
stray_entry_share: {value: 1, unit: "%", range: [0, 30], source: *model, label: {en: "Share of a long log's days that may be strays, if that is more", ru: "Доля дат длинного журнала, признаваемых случайными, если это больше"}}
stray_chance: {value: 2, unit: "%", range: [0.001, 50], source: *model, label: {en: Chance of a gap under which the entries beyond it are strays, ru: "Вероятность перерыва, ниже которой записи за ним случайны"}}
least_stray_stretch: {value: 5, unit: "%", range: [0, 90], source: *model, label: {en: Least share of a log's period that strays add, ru: "Наименьшая доля срока журнала, добавляемая случайными записями"}}
fewest_fitted_failures: {value: 15, range: [3, 1000], source: *model, label: {en: Fewest failures for a fit, ru: Наименьшее число отказов для подбора модели}}
fewest_fitted_lines: {value: 10, range: [3, 1000], source: *model, label: {en: Fewest lines for a fit, ru: Наименьшее число участков для подбора модели}}
usual_failure_shape: {value: 1, range: [0.05, 50], source: *model, label: {en: Shape of the prior before any fit, ru: Параметр формы до подбора}}
coefficient_spread: {value: 1.5, range: [0.1, 20], source: *model, label: {en: Deviation of the prior on a fitted coefficient, ru: Априорный разброс подбираемого коэффициента}}
evidence_needed: {value: 2.5, range: [0, 100], source: *model, label: {en: Gain in log-likelihood that admits a refinement, ru: Прирост логарифма правдоподобия для усложнения модели}}
shortest_half_life: {value: 3, unit: y, range: [0.5, 30], source: *model, label: {en: Shortest time in which a failure may lose half its weight, ru: "Наименьший срок, за который вес отказа падает вдвое"}}
recent_years: {value: 5, unit: y, range: [1, 30], source: *model, label: {en: Latest years that set the field's pace of failures, ru: "Последние годы, задающие темп отказов"}}
pace_drift_spread: {value: 0.1, range: [0.001, 0.5], source: *model, label: {en: Deviation of the prior on the yearly drift of the pace's logarithm, ru: Априорный разброс годового дрейфа логарифма темпа отказов}}
pace_step_spread: {value: 0.7, range: [0.01, 3], source: *model, label: {en: Deviation of the prior on a step in the pace's logarithm, ru: Априорный разброс скачка логарифма темпа отказов}}
interval_level: {value: 90, unit: "%", range: [50, 99.9], source: *model, label: {en: Probability of an interval, ru: Доверительная вероятность интервала}}

# The standard's rate against the field
fewest_compared_lines: {value: 5, range: [3, 1000], source: &rate "own:field rate", label: {en: Fewest measured lines for a comparison, ru: Наименьшее число замеренных участков для сравнения}}
fewest_adjusting_lines: {value: 8, range: [4, 1000], at_least: fewest_compared_lines, source: *rate, label: {en: Fewest measured lines for an adjusted rate, ru: Наименьшее число замеренных участков для поправки}}
least_rate_gain: {value: 10, unit: "%", range: [1, 90], source: *rate, label: {en: Least cut in error that admits an adjusted rate, ru: Наименьшее снижение ошибки для принятия поправки}}
useful_rank_correlation: {value: 0.3, range: [0.05, 1], source: *rate, label: {en: Rank correlation from which a ranking is of use, ru: "Ранговая корреляция, с которой ранжирование полезно"}}

# The back-test
worst_length_share: {value: 10, unit: "%", range: [1, 90], source: &test "own:backtest", label: {en: Share of the length that is ranked worst, ru: "Доля длины, признаваемая худшей"}}
fewest_scored_failures: {value: 30, range: [1, 1000], source: *test, label: {en: Fewest later failures for a score to mean anything, ru: Наименьшее число отказов для значимой проверки}}

# The budget
programme_period: {value: 1, unit: y, range: [0.1, 10], source: &plan "own:programme", label: {en: Period whose surveys the programme funds, ru: "Период, замеры которого входят в программу"}}
water_crossing_weight: {value: 3, range: [1, 100], source: *plan, label: {en: Weight of a failure at a water crossing, ru: Вес отказа на водном переходе}}
road_crossing_weight: {value: 2, range: [1, 100], source: *plan, label: {en: Weight of a failure at a road crossing, ru: Вес отказа на переходе через дорогу}}
other_crossing_weight: {value: 2, range: [1, 100], source: *plan, label: {en: Weight of a failure at another crossing, ru: Вес отказа на прочих переходах}}
repair_benefit_share: {value: 0.5, range: [0, 1], source: *plan, label: {en: Share of a line's failures that a local repair averts, ru: "Доля отказов, предотвращаемая местным ремонтом"}}
solver_time_limit: {value: 10, unit: s, range: [0.001, 3600], source: *plan, label: {en: Longest search for the best programme, ru: Наибольшее время поиска лучшей программы}}
no_safe_pressure_use: {value: 10000, range: [1, 1000000000], source: *plan, label: {en: Share of its safe pressure that a pipe with none is taken to run at, ru: "Доля безопасного давления, принимаемая для трубы, у которой его нет"}}
no_margin_use: {value: 1, range: [0, 1000], source: *plan, label: {en: The same for a pipe that leaks or whose margin is unknown, ru: То же для трубы с отказами или с неизвестным запасом}}
shortest_spool: {value: 12, unit: m, range: [0.1, 1000], source: *plan, label: {en: Least length that a piece of new pipe is costed at, ru: Наименьшая длина вставки при расчёте стоимости}}
lasting_wall_life: {value: 10, unit: y, range: [1, 1000], source: *plan, label: {en: Remaining life from which a forecast alone replaces no pipe, ru: "Ресурс, начиная с которого трубу не заменяют по одному прогнозу"}}
