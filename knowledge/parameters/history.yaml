# Places, repairs, leaks and dosing. None of these is the standards'.

# Readings
reading_error: {value: 0.25, unit: mm, range: [0, 3], source: &surveys "own:surveys", label: {en: Most that one reading is off in the field, ru: Наибольшая ошибка одного замера в поле}}
repeat_error: {value: 0.5, unit: mm, range: [0, 5], source: *surveys, label: {en: Most that two readings of one wall differ, ru: Наибольшее расхождение двух замеров одной стенки}}
mill_tolerance: {value: 12.5, unit: "%", range: [0, 30], source: *surveys, label: {en: Most that a new wall is under the nominal one, ru: Минусовой допуск на стенку новой трубы}}
thickest_wall_share: {value: 1.25, range: [1, 10], source: *surveys, label: {en: Thickest believable reading over the nominal wall, ru: Наибольшее правдоподобное отношение замера к номинальной стенке}}
fewest_thick_readings: {value: 2, range: [1, 1000], source: *surveys, label: {en: Fewest thick readings that put the nominal wall in doubt, ru: "Наименьшее число завышенных замеров, ставящее под сомнение номинал"}}
slipped_wall_share: {value: 0.13, range: [0, 1], source: *surveys, label: {en: Share of its neighbours at which a reading may have a slipped decimal point, ru: "Доля от соседних замеров, при которой вероятна ошибка в запятой"}}
baseline_period: {value: 1, unit: y, range: [0, 5], source: *surveys, label: {en: Age of the steel under which a reading is its baseline, ru: "Возраст трубы, до которого замер считается исходным"}}
short_term_period: {value: 1, unit: y, range: [0.1, 10], source: *surveys, label: {en: Shortest time for the short-term wear, ru: Наименьший срок для краткосрочной скорости износа}}
fewest_run_defects: {value: 3, range: [1, 10000], source: *surveys, label: {en: Fewest depths by distance on one day that make an in-line run, ru: "Наименьшее число глубин с расстояниями за день, считающееся прогоном ВТД"}}
least_run_share: {value: 0.25, range: [0, 1], source: *surveys, label: {en: "Least share of an earlier run's defects that a later one must have, to replace it or to be compared with it", ru: "Наименьшая доля дефектов прежнего прогона, при которой поздний его заменяет или с ним сравнивается"}}
table_8_margin: {value: 1, unit: mm, range: [0, 10], source: "own:required wall", label: {en: Margin over Table 8 within which an operator's limit may matter, ru: "Запас над табл. 8, в котором может действовать предел предприятия"}}

# When to measure
estimate_grace: {value: 2, unit: y, range: [0, 10], source: "own:evidence", label: {en: Time after a survey before the estimate calls for another, ru: "Срок после замера, в который расчёт не требует нового"}}
high_pressure: {value: 10, unit: MPa, range: [0.1, 100], source: "own:evidence", label: {en: Pressure from which an overdue first survey is ordered, ru: "Давление, с которого назначается просроченный первый замер"}}

# Repairs
spot_repair_reach: {value: 0.1, unit: m, range: [0, 10], source: &repair "own:repair", label: {en: Reach to each side of a repair that is given at one distance, ru: "Охват в каждую сторону для ремонта, заданного одним расстоянием"}}
longest_local_repair: {value: 100, unit: m, range: [0, 10000], source: *repair, label: {en: Longest repair after which a leak still speaks of the line, ru: "Наибольшая длина ремонта, после которого отказ ещё говорит о трубе"}}
dig_gap: {value: 5, unit: m, range: [0, 1000], source: *repair, label: {en: Widest gap between places in one dig, ru: Наибольший промежуток между местами одного шурфа}}
dig_margin: {value: 1, unit: m, range: [0, 100], source: *repair, label: {en: Sound pipe that a repair takes in on each side, ru: Запас ремонта по исправной трубе с каждой стороны}}
clamp_life: {value: 1, unit: y, range: [0.05, 10], source: *repair, label: {en: Longest that a clamp may stand, ru: Наибольший срок службы хомута}}

# Leaks
leak_memory: {value: 5, unit: y, range: [0.5, 50], source: &failures "own:failures", label: {en: Time for which a failure speaks against the line, ru: "Срок, в который отказ учитывается против участка"}}
leak_survey_interval: {value: 1, unit: y, range: [0.1, 10], source: *failures, label: {en: Time between surveys after a leak, ru: Срок между замерами после отказа}}
leak_window: {value: 24, unit: months, range: [1, 240], source: *failures, label: {en: Time in which leaks are counted to reject a pipe, ru: Срок подсчёта отказов для отбраковки}}
rejecting_leaks: {value: 3, range: [1, 100], source: *failures, label: {en: Leaks in that time that reject a pipe, ru: Число отказов за этот срок для отбраковки}}
rejecting_leak_density: {value: 0.5, range: [0.001, 100], source: *failures, label: {en: Leaks per km and year that reject a pipe, ru: Число отказов на км в год для отбраковки}}

# Coupons and dosing
coupon_validity: {value: 5, unit: y, range: [0.5, 50], source: &coupons "own:coupons", label: {en: Age past which a coupon is only named, ru: "Давность, после которой образец лишь упоминается"}}
coupon_period: {value: 1, unit: y, range: [0.1, 10], source: *coupons, label: {en: Time over which the latest coupons are averaged, ru: Срок осреднения последних образцов}}
dosing_validity: {value: 5, unit: y, range: [0.1, 50], source: &dosing "own:dosing", label: {en: Time for which an entry of a dosing log holds, ru: Срок действия записи журнала дозирования}}
least_dose_share: {value: 80, unit: "%", range: [1, 100], source: *dosing, label: {en: Least share of the planned dose that counts as full, ru: "Наименьшая доля плановой дозы, считающаяся полной"}}
held_corrosion_rate: {value: 0.1, unit: mm/y, range: [0.001, 2], source: *dosing, label: {en: Rate under which no rise counts, ru: "Скорость, ниже которой рост не учитывается"}}
rate_rise_factor: {value: 2, range: [1, 100], source: *dosing, label: {en: Times that a dosed rate must rise to count as risen, ru: "Кратность, с которой скорость при дозировании считается выросшей"}}

# Strength
usual_design_factor: {value: 0.72, symbol: F, range: [0.1, 1], source: barlow, label: {en: Design factor where none is given, ru: "Расчётный коэффициент, если он не задан"}}
