label: {en: "the failure forecast and the year's programme", ru: "прогноз отказов и программа работ"}
facts: [
  as_of, commissioned, coupon_rate_mm_y, failure_cost, failure_count, failure_counts, failure_shape,
  failures_per_year, failures_per_year_high, failures_per_year_low, failures_since, field_is_held,
  field_rate_mm_y, field_rate_ratio, field_rate_spread, crossing, crossing_weight, hold_gauge_pressure_mpa,
  horizon_y, inhibition_benefit, inspect_by, lining, local_repair_cost, logged_failures, measured_on,
  measured_to_standard, measuring_rate_mm_y, observed_rate_mm_y, own_failures, pipe_length_km,
  programme_duty, repair_benefit, replacement_benefit, replacement_cost, service, standard_rate_mm_y,
  standard_scope, steel, survey_cost, usual_failures, usual_failures_per_year, yearly_risk]
parameters: [
  coefficient_spread, evidence_needed, fewest_adjusting_lines, fewest_compared_lines,
  fewest_fitted_failures, fewest_fitted_lines, fewest_scored_failures, interval_level, least_rate_gain,
  least_wear_rate, recent_years, repeat_span, shortest_half_life, silent_log_failures, solver_time_limit,
  useful_rank_correlation, usual_failure_shape, worst_length_share]
