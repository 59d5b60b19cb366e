# What the program's own code needs of a rule folder, a file for each capability. These files
# belong to the program, like its messages: a user's folder neither holds nor changes them.
# Under rules that lack a name, the capability is off. A `required` one cannot be, so its lists
# never grow: folders that users exported earlier must still open.
label: {en: the standards' assessment, ru: оценка по РД}
required: yes
facts: [
  after_effect, analyses_count, analyses_in_period, applicable_treatments, best_well,
  best_well_rank, blocking_segments, booster_pad, branch_length_m, branch_pressure_drop_mpa,
  chemical_factor, collection_point, consumption_kg_m2, consumption_kg_m3, corrosion_rate_mm_y,
  critical_diameter_m, date, dense_water_soluble, direction, distance_to_collection_m,
  dosing_points, dosing_units, emulsion_density_kg_m3, failure_year_inhibited,
  failure_year_uninhibited, farthest_pad, feed, flash_point_c, from, gas_fraction, hazard_class,
  history_years, inhibited, inhibition, inhibitor_g_day, injection_order, injection_pads,
  injection_wells_available, interval_days, lab_ph, last_segment, length_m, liquid_flow_m3_day,
  liquid_flow_t_day, live_oil_viscosity_mpa_s, mean_pad_flow_m3_day, measured_wall_mm,
  min_wall_mm, mixture_flow_m3_s, mixture_friction, needs_reagent, next_to_collection_point,
  outer_diameter_mm, pad, pad_count, parallel_lines, peak_flow_t_day, ph, ph_measured_in,
  pipe_verdict, pit_depth_mm, pit_wall_mm, plan_provisional, planned_treatments, pour_point_c,
  present_rate_mm_y, pressure_end_mpa, pressure_start_mpa, price_currency, profile_years,
  protected_segments, protection_case, ranked_treatments, reagent, reagent_cost_per_m3,
  reagent_cost_per_y, reagent_t_y, regime, regime_breaks, regime_ratio, role, segment_count,
  serviceable, shock_at_start_only, shock_dose_g_m3, stage, technology, thinnest_wall_mm, to,
  treatment, treatment_marked, type, undecided_segments, uniform_flow, uninhibited_flow_m3_day,
  unpassed_values, unranked_wells, upstream_flow_t_day, upstream_refused, urgency,
  usable_for_injection, usable_well_count, usable_wells, wall_mm, water_cut_pct,
  water_flow_m3_day, well_count, well_rank, widest_pad_spacing_m, working_dose_g_m3, year,
  year_number, years_in_service, years_inhibited,
  inhibited_now, water_cut_volume_pct, nominal_diameter_mm]
parameters: [
  analyses_period, booster_distance, critical_regime_ratio, dosing_unit_reach,
  high_corrosion_rate, inhibited_rate_share, least_pad_spacing, low_corrosion_rate,
  most_pad_spacing, own_value_tolerance]
