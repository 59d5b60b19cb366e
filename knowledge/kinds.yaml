# The kinds of item. The first is the default for facts and rulesets. `key` names the list in a
# case file, `headline` the facts that head an item's result, and `blank` the columns that
# `template` writes, with one synthetic example.
segment:
  key: segments
  label: {en: Segment, ru: Участок}
  plural: {en: Segments, ru: Участки}
  series: [analyses, history, profile, surveys, coupons, failures, repairs, dosing]
  today: as_of
  # Entries, and groups of them, with facts and rules of their own: see knowledge/facts/records/.
  parts:
    surveys:
      label: {en: Reading, ru: Замер}
      plural: {en: Readings, ru: Замеры}
      title:
        en: "[[{read_on}]][[ ({entry_basis})]][[, point {point}]][[, at {distance_m}]][[: {reading_mm}]]"
        ru: "[[{read_on}]][[ ({entry_basis})]][[, точка {point}]][[, {distance_m}]][[: {reading_mm}]]"
      dated_by: read_on
      carries: [measured_wall_mm, measured_on, defect_length_mm, defect_depth_mm, defect_depth_pct]
      own: [measured_wall_mm, defect_depth_mm, defect_depth_pct]
      own_mark: on_the_line
    rounds:
      label: {en: Survey, ru: Обследование}
      plural: {en: Surveys, ru: Обследования}
      title: "[[{reading_day}]]"
      groups: surveys
      by: reading_day
      dated_by: reading_day
    places:
      label: {en: Place not named, ru: Место не указано}
      plural: {en: Places, ru: Места}
      title: "[[{place_point}]][[, {at_m}]]"
      groups: surveys
      by: [at_m, point_name]
      apart: shares_its_distance
      named_by: [place_point, at_m]
      listed: [place_wall_mm is known or place_verdict is known]
      shows: {
        distance_m: at_m, side: place_side, measured_wall_mm: place_wall_mm, measured_on: place_read_on,
        defect_length_mm: place_length_mm, required_wall_mm: place_required_mm,
        observed_rate_mm_y: place_observed_mm_y, proven_rate_mm_y: place_proven_mm_y,
        remaining_life_y: place_life_y, burst_gauge_pressure_mpa: place_burst_mpa,
        safe_gauge_pressure_mpa: place_safe_mpa, renewed_on: place_renewed_on}
    digs:
      label: {en: Dig, ru: Шурф}
      plural: {en: Digs, ru: Шурфы}
      title: "[[{dig_point}]][[, {dig_at_m}]]"
      groups: places
      where: [place_verdict == repair]
      by: dig_at_m
      apart: [dig_at_m is not known]
      named_by: [dig_point, dig_at_m]
      shows: {from_m: dig_at_m, to_m: dig_to_m, length_m: dig_length_m, places: dig_places, safe_gauge_pressure_mpa: dig_safe_mpa}
    coupons:
      label: {en: Coupon, ru: Образец}
      plural: {en: Coupons, ru: Образцы}
      title: "[[{date}]][[, {exposure_days}]][[: {coupon_mm_y}]]"
      dated_by: date
      carries: [corrosion_rate_mm_y, uninhibited_rate_mm_y, inhibited_rate_mm_y, reagent_in_use, dose_in_use_g_m3]
    failures:
      label: {en: Failure, ru: Отказ}
      plural: {en: Failures, ru: Отказы}
      title: "[[{date}]][[ ({entry_basis})]][[, {point}]][[, {distance_m}]][[, {cause}]][[, {repair}]]"
      dated_by: date
    repairs:
      label: {en: Repair, ru: Ремонт}
      plural: {en: Repairs, ru: Ремонты}
      title: "[[{date}]][[, {repair}]][[, {point}]][[, {from_m:bare}–{to_m}]]"
      dated_by: date
    dosing:
      label: {en: Dosing, ru: Дозирование}
      plural: {en: Entries of dosing, ru: Записи дозирования}
      title: "[[{date}]][[, {reagent_in_use}]][[: {dose_in_use_g_m3}]]"
      dated_by: date
      carries: [reagent_in_use, dose_in_use_g_m3, planned_dose_g_m3, reagent_in_use_price_per_t]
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
