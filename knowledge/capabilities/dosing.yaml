label: {en: a rate for each dosing unit, ru: подача каждой дозирующей установки}
facts: [
  alone_reagent_t_y, anticorrosive_points, bactericide, bactericide_segments, bactericide_t_y,
  dosing_rates, fed_flow_m3_day, fed_from, feed_count, flowline_length_m, injection_factor,
  injection_period_days, injection_preference, in_turn_g_day, needs_inhibitor, portion_dose_g_m3,
  portion_factor, portion_period_days, steady_g_day, takes_injection, unit_rate_l_h,
  unit_shock_g_day, way_from_feed_m]
parameters: [most_unit_overdose]
