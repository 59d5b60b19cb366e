# A value without a date may have changed since a back-test's cut, perhaps because of the very
# failures that are scored. So `backtest` hides every one that is not named here. All of it is ours.

# What holds for as long as the pipe lies. Prices are here since no forecast reads them.
facts: [stage, commissioned, length_m, parallel_lines, outer_diameter_mm, inner_diameter_mm, wall_mm,
        steel, welded_pipe, yield_strength_mpa, tensile_strength_mpa, design_factor, service, crossing,
        crosses_obstacle, failures_since, replacement_cost, local_repair_cost, survey_cost, failure_cost,
        reagent_in_use_price_per_t, inventory_number]
# Series whose undated entries hold for all time.
series: []

# The forecast does without these too. The plain ranking by the standard's rate cannot, so it takes
# them as they are today.
regime: [from, to, pad, analyses, liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, gas_flow_m3_day,
         water_cut_pct, water_cut_volume_pct, gas_oil_ratio_m3_m3, gas_oil_ratio_m3_t, gas_lift_m3_day,
         pressure_mpa, pressure_start_mpa, pressure_end_mpa, temperature_c, min_air_temperature_c,
         oil_density_kg_m3, water_density_kg_m3, gas_density_kg_m3, oil_viscosity_mpa_s, oil_viscosity_cst,
         gas_viscosity_mpa_s, saturation_pressure_mpa, interfacial_tension_n_m, gas_compressibility,
         mixture_flow_m3_s, gas_fraction, mixture_velocity_m_s, critical_velocity_m_s, regime_ratio,
         chloride_g_l, bicarbonate_mg_l, calcium_mg_l, ph, lab_ph, ph_measured_in, h2s, co2, oxygen,
         bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l, bacteria_per_ml, chemical_factor, hydrodynamic_factor]
