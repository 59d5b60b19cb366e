label: {en: "funding by danger, by stretch and with your own reagent", ru: "финансирование по опасности, по отрезкам и со своим реагентом"}
facts: [action_source, interval_source,
  benefits_in_money, calculated_to_limit, clamp_due_on, clamps_cost, clamps_owed, danger, dig_count, digs_cost,
  dosing_benefit, dosing_duty, estimate_due, full_dose_cost_per_y, full_dose_g_m3, full_dose_t_y,
  inventory_number, leaks_reject, listed_reagent_in_use, measured_rate_mm_y, measured_to_limit,
  never_measured, own_leaks, pit_at_limit, proven_dose_g_m3, readings_in_doubt, reagent_in_use,
  reagent_in_use_price_per_t, stretch_benefit, stretch_cost, too_thin_when_new, underdosed,
  wall_lasts, wants_inhibitor, weld_beyond_repair, work_from_m, work_length_m, work_to_m, worst_at_m,
  worst_point, corrosion_failures, gauge_pressure_mpa, planned_dose_g_m3]
parameters: [programme_period]
