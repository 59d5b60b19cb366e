# The kinds of item. The first is the default for facts and rulesets. `key` names the list in a
# case file, `headline` the facts that head an item's result, and `blank` the columns that
# `template` writes, with one synthetic example.
segment:
  key: segments
  label: {en: Segment, ru: Участок}
  plural: {en: Segments, ru: Участки}
  series: [analyses, history, profile, surveys, coupons, failures, repairs, dosing]
  headline: [regime, regime_ratio, corrosion_rate_mm_y, protection_case, inhibition, pipe_verdict, remaining_life_y, inspect_by, rivulet]
  blank: {
    stage: operation, from: "", to: "", length_m: 2400, outer_diameter_mm: 325, wall_mm: 8,
    parallel_lines: 1, liquid_flow_t_day: 1500, water_cut_pct: 60, gas_oil_ratio_m3_m3: 65,
    gas_lift_m3_day: 0, pressure_start_mpa: 1.3, pressure_end_mpa: 1.1, temperature_c: 30,
    oil_density_kg_m3: 850, water_density_kg_m3: 1012, gas_density_kg_m3: 1.05,
    oil_viscosity_mpa_s: 6, gas_viscosity_mpa_s: 0.012, saturation_pressure_mpa: 10,
    interfacial_tension_n_m: 0.028, chloride_g_l: 12, bicarbonate_mg_l: 600, calcium_mg_l: 500,
    ph: 7.4, ph_measured_in: lab, h2s: no, co2: yes, oxygen: no, bacteria: no, pig_launchers: no,
    min_air_temperature_c: -38, steel: "20", commissioned: 2021-06-01,
    years_inhibited: 0, measured_wall_mm: "", measured_on: "", failure_count: "",
    corrosion_rate_mm_y: ""}
direction:
  label: {en: Direction, ru: Направление}
  plural: {en: Directions, ru: Направления}
  headline: [branch_length_m, design_case, reagent]
pad:
  key: pads
  label: {en: Pad, ru: Куст}
  plural: {en: Pads, ru: Кусты}
  series: [analyses]
  headline: [best_well]
  blank: {
    liquid_flow_t_day: 900, water_cut_pct: 60, gas_oil_ratio_m3_m3: 65, gas_lift_m3_day: 0,
    oil_density_kg_m3: 850, water_density_kg_m3: 1012, chloride_g_l: 12, bicarbonate_mg_l: 600,
    calcium_mg_l: 500, ph: 7.4, h2s: no, oxygen: no, bacteria: no}
well:
  key: wells
  label: {en: Well, ru: Скважина}
  plural: {en: Wells, ru: Скважины}
  headline: [well_rank]
  blank: {pad: example-1, lift: esp, water_cut_pct: 75, flow_m3_day: 150, serviceable: yes}
component:
  key: components
  label: {en: Component, ru: Деталь}
  plural: {en: Components, ru: Детали}
  headline: [component_verdict, min_wall_mm]
  blank: {
    type: valve, nominal_diameter_mm: 200, measured_wall_mm: 7, pressure_mpa: 4,
    seals_beyond_repair: no, face_defects: ""}
gas_line:
  key: gas_lines
  label: {en: Gas line, ru: Газопровод}
  plural: {en: Gas lines, ru: Газопроводы}
  headline: [total_loss_m3]
  blank: {
    length_m: 8000, inner_diameter_mm: 150, pressure_before_mpa: 6, pressure_after_mpa: 0.5,
    purge_pressure_mpa: 8, critical_pressure_mpa: 7, temperature_start_c: 30,
    temperature_end_c: 10, subcritical_time_s: 120, critical_time_s: 900, section_length_m: 2000}
