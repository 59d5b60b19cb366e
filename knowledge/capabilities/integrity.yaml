label: {en: "scope, strength and measured evidence", ru: "применимость, прочность и учёт замеров"}
facts: [
  as_of, cause, coupon_bare_rate_mm_y, coupon_inhibited, coupon_peak_rate_mm_y, coupon_rate_mm_y,
  defect_length_mm, dose_in_use_g_m3, exposure_days, failure_counts, inhibited_rate_mm_y,
  last_failure_on, logged_failures, measured_on, point, raised_rate_mm_y, reagent_in_use, repaired,
  short_term_rate_mm_y, stated_rate_mm_y, survey_deviation_mm, survey_mean_mm, survey_points,
  survey_readings, uninhibited_rate_mm_y, standard_scope, wall_remedy, inspect_by, required_wall_mm,
  least_wall_mm, survey_age_y, life_rate_mm_y, max_pressure_mpa, oil_flow_t_day, status,
  defect_depth_mm, defect_depth_pct, wall_under_defect_mm, wears_fast, remaining_life_y,
  advised_bore_m, inner_diameter_mm, pressure_drop_mpa, standard_pipe]
parameters: [gauge_error, survey_span]
