label: {en: "scope, strength and measured evidence", ru: "применимость, прочность и учёт замеров"}
facts: [
  as_of, cause, coupon_bare_rate_mm_y, coupon_inhibited, coupon_peak_rate_mm_y, coupon_rate_mm_y,
  defect_length_mm, dose_in_use_g_m3, exposure_days, failure_counts, inhibited_rate_mm_y,
  last_failure_on, logged_failures, measured_on, point, raised_rate_mm_y, reagent_in_use, repaired,
  short_term_rate_mm_y, stated_rate_mm_y, survey_deviation_mm, survey_mean_mm, survey_points,
  survey_readings, uninhibited_rate_mm_y]
parameters: [gauge_error, survey_span]
