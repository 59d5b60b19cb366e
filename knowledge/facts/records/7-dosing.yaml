# Dosing, and the coupons that show what it does.

# An entry of the dosing log
entry_doses:
  <<: &entry {each: dosing, type: flag, internal: yes, source: "own:dosing"}
  label: {en: It records dosing, ru: Запись о подаче реагента}
  formula: [{when: [dose_in_use_g_m3 == 0], value: no}, {when: [dose_in_use_g_m3 > 0 or reagent_in_use is known], value: yes}]
entry_holds:
  <<: *entry
  label: {en: It is neither stale nor still to come, ru: Запись не устарела и не относится к будущему}
  formula: [{when: ["date < add_years(as_of, -dosing_validity) or date > as_of"], value: no}, {value: yes}]
logged_dosing:
  <<: &flag {type: flag, internal: yes, settable: no, source: "own:dosing"}
  label: {en: The log ends with dosing, ru: По последней записи журнала реагент подаётся}
  formula: {latest: entry_doses, over: dosing, where: [entry_holds]}
last_dosing_on:
  <<: &day {type: date, internal: yes, settable: no, source: "own:coupons"}
  label: {en: Date of that entry, ru: Дата этой записи}
  formula: {greatest: date, over: dosing, where: [entry_holds, entry_doses is known]}

# One coupon
coupon_mm_y:
  <<: &coupon {each: coupons, internal: yes, source: "own:coupons"}
  unit: mm/y
  label: {en: Rate of the coupon, ru: Скорость по образцу}
  formula:
    - {when: [corrosion_rate_mm_y is known], value: corrosion_rate_mm_y}
    - {when: [inhibited_rate_mm_y is known], value: inhibited_rate_mm_y}
    - {value: uninhibited_rate_mm_y}
coupon_dosed:
  <<: *coupon
  type: flag
  label: {en: It stood under inhibitor, ru: Стоял при ингибировании}
  formula:
    - {when: [inhibited is known], value: inhibited}
    - {when: [inhibited_rate_mm_y is known or dose_in_use_g_m3 > 0], value: yes}
    - {when: [corrosion_rate_mm_y is known, uninhibited_rate_mm_y is known], value: yes}
    - {when: [uninhibited_rate_mm_y is known or dose_in_use_g_m3 is known], value: no}
    - {latest: entry_doses, over: dosing, where: [date <= this.date, "logged_dosing is known or date >= add_years(this.date, -dosing_validity)"]}
    - &otherwise {value: no}
coupon_bare_mm_y:
  <<: *coupon
  unit: mm/y
  label: {en: Its rate without inhibitor, ru: Его фоновая скорость}
  formula: [{when: [uninhibited_rate_mm_y is known], value: uninhibited_rate_mm_y}, {when: [not coupon_dosed], value: coupon_mm_y}]
coupon_fresh:
  <<: *coupon
  type: flag
  label: {en: It has a rate and is not too old, ru: Имеет скорость и не устарел}
  formula: [{when: ["coupon_mm_y is not known or date < add_years(as_of, -coupon_validity)"], value: no}, {value: yes}]
coupon_of_today:
  <<: *coupon
  type: flag
  label: {en: It stood in the present state of dosing, ru: Стоял при нынешнем режиме дозирования}
  formula:
    - {when: [coupon_fresh, dosed_by_records, coupon_dosed], value: yes}
    - {when: [coupon_fresh, not dosed_by_records, not coupon_dosed], value: yes}
    - *otherwise
coupon_current:
  <<: *coupon
  type: flag
  label: {en: It counts for the current rate, ru: Учитывается в текущей скорости}
  formula: [{when: [coupon_fresh, coupon_of_today or not state_has_coupons], value: yes}, *otherwise]
coupon_days:
  <<: *coupon
  unit: days
  label: {en: Its exposure or else the usual one, ru: Его экспозиция или обычная}
  formula: [{when: [exposure_days is known], value: exposure_days}, {value: usual_exposure_days}]

# The present state of dosing is that of the latest record
last_dosed_coupon_on:
  <<: *day
  label: {en: Latest coupon under inhibitor, ru: Последний образец при ингибировании}
  formula: {greatest: date, over: coupons, where: [coupon_fresh, coupon_dosed]}
last_bare_coupon_on:
  <<: *day
  label: {en: Latest coupon without inhibitor, ru: Последний образец без ингибитора}
  formula: {greatest: date, over: coupons, where: [coupon_fresh, not coupon_dosed]}
last_coupon_dosed:
  <<: *flag
  label: {en: The latest coupon stood under inhibitor, ru: Последний образец стоял при ингибировании}
  source: "own:coupons"
  formula:
    - {when: [last_dosed_coupon_on >= last_bare_coupon_on], value: yes}
    - {when: [last_bare_coupon_on is known], value: no}
    - {any: coupons, where: [coupon_fresh, coupon_dosed]}
dosed_by_records:
  <<: *flag
  label: {en: The latest record shows dosing, ru: По последней записи реагент подаётся}
  formula:
    - {when: [logged_dosing is not known or last_dosed_coupon_on > last_dosing_on or last_bare_coupon_on > last_dosing_on], value: last_coupon_dosed}
    - {value: logged_dosing}
state_has_coupons:
  <<: *flag
  label: {en: There are coupons of that state, ru: Есть образцы для этого режима}
  source: "own:coupons"
  formula: {any: coupons, where: [coupon_of_today]}
being_dosed:
  <<: *flag
  label: {en: The line is being dosed, ru: На участок подаётся реагент}
  formula:
    - {when: [dosed_by_records], value: yes}
    - {when: [dose_in_use_g_m3 is known, dose_in_use_g_m3 > 0], value: yes}
    - {when: [inhibited_now is known, inhibited_now], value: yes}
    - *otherwise
dosed_lately:
  <<: *flag
  label: {en: Recent records show it dosed, ru: По недавним записям реагент подавался}
  formula:
    - {when: [last_dosed_coupon_on is known], value: yes}
    - {any: dosing, where: [entry_holds, entry_doses is known, entry_doses]}

# The current rate
usual_exposure_days:
  <<: &working {internal: yes, settable: no, source: "own:coupons"}
  unit: days
  label: {en: Usual exposure, ru: Обычная экспозиция}
  formula: [{mean: exposure_days, over: coupons}, {value: 1}]
coupon_year_mm_y:
  <<: &rate {unit: mm/y, internal: yes, settable: no, source: "own:coupons"}
  label: {en: Mean of the last year's coupons, ru: Среднее по образцам последнего года}
  formula:
    mean: coupon_mm_y
    over: coupons
    weight: coupon_days
    where: [coupon_current, "date is not known or date >= add_years(as_of, -coupon_period)"]
last_coupon_on:
  <<: *day
  label: {en: Last coupon that counts, ru: Последний учитываемый образец}
  formula: {greatest: date, over: coupons, where: [coupon_current]}
last_day_coupons:
  <<: *working
  type: integer
  label: {en: Coupons of that day, ru: Число образцов этого дня}
  formula: {count: coupons, where: [coupon_current, date == last_coupon_on]}
last_but_one_coupon_on:
  <<: *day
  label: {en: Last coupon but one, ru: Предпоследний образец}
  formula:
    - {when: [last_day_coupons == 1], greatest: date, over: coupons, where: [coupon_current, date < last_coupon_on]}
    - {value: last_coupon_on}
coupon_pair_mm_y:
  <<: *rate
  label: {en: Mean of the last two coupons, ru: Среднее по двум последним образцам}
  formula: {mean: coupon_mm_y, over: coupons, weight: coupon_days, where: [coupon_current, date >= last_but_one_coupon_on]}
coupon_held_mm_y:
  <<: *rate
  label: {en: Current rate of the coupons under inhibitor, ru: Текущая скорость по образцам при ингибировании}
  formula: {when: [dosed_by_records, state_has_coupons], value: coupon_rate_mm_y}
old_coupon_on:
  <<: *day
  label: {en: Latest coupon that is too old, ru: Последний из устаревших образцов}
  formula: {greatest: date, over: coupons, where: &old [coupon_mm_y is known, not coupon_fresh]}
old_coupon_mm_y:
  <<: *rate
  label: {en: Its rate, ru: Его скорость}
  formula: {greatest: coupon_mm_y, over: coupons, where: [date == old_coupon_on]}

# What the dosing does
dose_share_pct:
  unit: "%"
  label: {en: Dose in use as a share of the plan, ru: Фактическая доза в долях плановой}
  settable: no
  source: "own:dosing"
  formula: {when: [planned_dose_g_m3 is known, planned_dose_g_m3 > 0], value: 100 * dose_in_use_g_m3 / planned_dose_g_m3}
underdosed:
  <<: *flag
  label: {en: The dose is short of the plan, ru: Доза ниже плановой}
  formula: [{when: [dose_share_pct is known, dose_share_pct < least_dose_share], value: yes}, *otherwise]
best_held_mm_y:
  <<: *rate
  label: {en: Lowest earlier rate under inhibitor, ru: Наименьшая прежняя скорость при ингибировании}
  formula: {least: coupon_mm_y, over: coupons, where: [coupon_fresh, coupon_dosed or not dosed_by_records, date < last_coupon_on]}
rate_has_risen:
  <<: *flag
  label: {en: The dosing no longer holds the rate, ru: Дозирование больше не сдерживает коррозию}
  formula:
    - {when: [not being_dosed, not underdosed], value: no}
    - {when: [dosed_by_records, not state_has_coupons], value: no}
    - {when: [bare_steel_coupon_mm_y >= held_corrosion_rate, coupon_rate_mm_y >= rate_rise_factor * best_held_mm_y], value: yes}
    - {when: [bare_steel_coupon_mm_y >= low_corrosion_rate, underdosed], value: yes}
    - {when: [bare_steel_coupon_mm_y >= high_corrosion_rate], value: yes}
    - *otherwise
rate_is_held:
  <<: *flag
  label: {en: The dosing holds the rate, ru: Дозирование сдерживает коррозию}
  formula:
    - {when: [coupon_held_mm_y < low_corrosion_rate, not rate_has_risen, not leaked_lately, seen_rate_mm_y < high_corrosion_rate], value: yes}
    - *otherwise
only_dosing_calls:
  <<: *flag
  label: {en: The standard alone would call for no inhibitor, ru: По одному РД ингибитор не потребовался бы}
  formula:
    - {when: [being_dosed, stage == operation, corrosion_rate_mm_y is known, corrosion_rate_mm_y < low_corrosion_rate], value: yes}
    - *otherwise

# An operator's own reagent needs no entry in Table 6
reagent_in_use_price_per_t:
  label: {en: Price of a tonne of the reagent in use, ru: Цена тонны применяемого реагента}
  aliases: [цена за тонну, цена тонны, цена реагента за тонну, цена ингибитора за тонну, стоимость тонны реагента, price per tonne, reagent price per tonne]
  range: [0, 1000000000]
  source: "own:dosing"
  formula: {latest: reagent_in_use_price_per_t, over: dosing, where: [entry_holds]}
full_dose_g_m3:
  <<: *working
  unit: g/m3
  label: {en: Greater of the planned dose and that in use, ru: Большая из плановой и фактической доз}
  source: "own:dosing"
  formula: {method: greatest_known, options: {optional: [planned_dose_g_m3, dose_in_use_g_m3]}}
full_dose_t_y:
  unit: t/y
  label: {en: Reagent in use a year at the full dose, ru: Расход применяемого реагента в год при полной дозе}
  settable: no
  source: "own:dosing"
  formula: full_dose_g_m3 * liquid_flow_m3_day * 365 / 1000000
full_dose_cost_per_y:
  label: {en: Its cost a year, ru: Его стоимость в год}
  settable: no
  source: "own:dosing"
  formula: full_dose_t_y * reagent_in_use_price_per_t
