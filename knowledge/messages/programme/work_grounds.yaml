# The evidence beside a row of the programme. A field is a fact of the line, as in a rule's text.
thin:
  en: "{worst_wall_mm} left[[ at {worst_point}]][[ at {worst_at_m}]][[ on {worst_read_on}]][[, limit {worst_limit_mm}]][[ ({limit_source})]][[, losing {worst_sure_mm_y}]]"
  ru: "осталось {worst_wall_mm}[[ в точке {worst_point}]][[ на {worst_at_m}]][[ ({worst_read_on})]][[, предел {worst_limit_mm}]][[ ({limit_source})]][[, износ {worst_sure_mm_y}]]"
leaking: {en: "{recent_leaks} leaks in {leak_window}", ru: "отказов за {leak_window}: {recent_leaks}"}
bad_weld: {en: a weld is beyond repair, ru: неисправимый дефект шва}
too_light:
  en: "even a new wall of {wall_mm} is under the limit of {condemning_wall_mm}"
  ru: "даже новая стенка {wall_mm} меньше предела {condemning_wall_mm}"
ruled: {en: "ordered by your rule ({action_source})", ru: "по вашему правилу ({action_source})"}
interval: {en: "a survey every {survey_every_y} ({interval_source})", ru: "замер раз в {survey_every_y} ({interval_source})"}
doubted: {en: a reading is in doubt, ru: замер под сомнением}
unmeasured:
  en: "never measured[[ in {years_in_service}]][[, but for a survey of {thick_survey_on} that reads thick]]"
  ru: "не замерялась ни разу[[ за {years_in_service}]][[, не считая завышенного обследования от {thick_survey_on}]]"
wall:
  en: "{measured_wall_mm} left[[ on {measured_on}]][[, limit {required_wall_mm}]]"
  ru: "осталось {measured_wall_mm}[[ на {measured_on}]][[, предел {required_wall_mm}]]"
wear: {en: "losing {measured_rate_mm_y}", ru: "износ {measured_rate_mm_y}"}
estimate: {en: "at an estimated {dating_rate_mm_y} it may be at its limit", ru: "при расчётных {dating_rate_mm_y} возможен предел"}
leaks: {en: "leaks: {corrosion_failures}[[, the last on {last_failure_on}]]", ru: "отказов: {corrosion_failures}[[, последний {last_failure_on}]]"}
clamps: {en: "standing clamps: {clamps_owed}[[, the oldest due by {clamp_due_on}]]", ru: "стоящих хомутов: {clamps_owed}[[, срок первого {clamp_due_on}]]"}
dose: {en: "[[{reagent_in_use}, ]]{full_dose_g_m3}[[, {full_dose_t_y}]]", ru: "[[{reagent_in_use}, ]]{full_dose_g_m3}[[, {full_dose_t_y}]]"}
short_dose: {en: "only {dose_in_use_g_m3} is dosed now", ru: "сейчас подаётся лишь {dose_in_use_g_m3}"}
coupons: {en: "coupons read {coupon_rate_mm_y}", ru: "по образцам {coupon_rate_mm_y}"}
life: {en: "the wall lasts {remaining_life_y} more", ru: "стенки хватит ещё на {remaining_life_y}"}
