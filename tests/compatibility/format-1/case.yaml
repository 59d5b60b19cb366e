# Synthetic, but for the gas line, which is the worked example of Volovetskyi and Shchyrba.
format: 1
defaults:
  temperature_c: 35
  oil_density_kg_m3: 846
  water_density_kg_m3: 1012
  gas_density_kg_m3: 1.05
  oil_viscosity_mpa_s: 5.2
  gas_viscosity_mpa_s: 0.012
  saturation_pressure_mpa: 10.5
  interfacial_tension_n_m: 0.028
  h2s: no
  co2: yes
  oxygen: no
  bacteria: no
  pig_launchers: no
  min_air_temperature_c: -38
  years_in_service: 4
  serviceable: yes
collection_points: [DNS]
pads:
  - {id: K1, liquid_flow_t_day: 900, water_cut_pct: 45, gas_oil_ratio_m3_m3: 70, chloride_g_l: 10, bicarbonate_mg_l: 450, calcium_mg_l: 380, ph: 8.1}
  - {id: K2, liquid_flow_t_day: 750, water_cut_pct: 62, gas_oil_ratio_m3_m3: 64, chloride_g_l: 12, bicarbonate_mg_l: 620, calcium_mg_l: 480, ph: 7.9}
  - {id: K3, liquid_flow_t_day: 820, water_cut_pct: 58, gas_oil_ratio_m3_m3: 75, chloride_g_l: 11, bicarbonate_mg_l: 560, calcium_mg_l: 450, ph: 7.8}
  - {id: K4, liquid_flow_t_day: 640, water_cut_pct: 71, gas_oil_ratio_m3_m3: 58, chloride_g_l: 14, bicarbonate_mg_l: 800, calcium_mg_l: 600, ph: 7.6}
  - id: K5
    liquid_flow_t_day: 560
    water_cut_pct: 78
    gas_oil_ratio_m3_m3: 55
    analyses:
      - {date: 2024-01-15, chloride_g_l: 15.2, bicarbonate_mg_l: 910, calcium_mg_l: 640, ph: 7.5}
      - {date: 2024-02-12, chloride_g_l: 14.6, bicarbonate_mg_l: 870, calcium_mg_l: 690, ph: 7.4}
      - {date: 2024-03-18, chloride_g_l: 15.5, bicarbonate_mg_l: 950, calcium_mg_l: 660, ph: 7.6}
segments:
  - {id: K5-T3, from: K5, to: T3, length_m: 1400, outer_diameter_mm: 159, wall_mm: 6, pressure_start_mpa: 1.75, pressure_end_mpa: 1.6}
  - {id: K4-T3, from: K4, to: T3, length_m: 700, outer_diameter_mm: 159, wall_mm: 6, pressure_start_mpa: 1.68, pressure_end_mpa: 1.6}
  - {id: T3-T2, from: T3, to: T2, length_m: 2400, outer_diameter_mm: 219, wall_mm: 8, pressure_start_mpa: 1.6, pressure_end_mpa: 1.4}
  - {id: K3-T2, from: K3, to: T2, length_m: 600, outer_diameter_mm: 159, wall_mm: 6, pressure_start_mpa: 1.52, pressure_end_mpa: 1.4}
  - {id: T2-T1, from: T2, to: T1, length_m: 2600, outer_diameter_mm: 325, wall_mm: 8, pressure_start_mpa: 1.4, pressure_end_mpa: 1.2}
  - {id: K2-T1, from: K2, to: T1, length_m: 900, outer_diameter_mm: 168, wall_mm: 8, pressure_start_mpa: 1.33, pressure_end_mpa: 1.2}
  - {id: K1-T1, from: K1, to: T1, length_m: 500, outer_diameter_mm: 159, wall_mm: 6, pressure_start_mpa: 1.31, pressure_end_mpa: 1.2}
  - {id: T1-DNS, from: T1, to: DNS, length_m: 1600, outer_diameter_mm: 377, wall_mm: 8, parallel_lines: 2, pressure_start_mpa: 1.2, pressure_end_mpa: 1.05}
  - id: T1-KSP
    stage: design
    length_m: 4200
    outer_diameter_mm: 426
    wall_mm: 8
    gas_oil_ratio_m3_m3: 70
    pressure_start_mpa: 1.2
    pressure_end_mpa: 0.8
    temperature_c: 30
    oil_density_kg_m3: 850
    water_density_kg_m3: 1012
    gas_density_kg_m3: 1.05
    oil_viscosity_mpa_s: 6
    gas_viscosity_mpa_s: 0.012
    saturation_pressure_mpa: 10
    interfacial_tension_n_m: 0.028
    chloride_g_l: 12
    bicarbonate_mg_l: 600
    calcium_mg_l: 500
    ph: 7.3
    h2s: no
    oxygen: no
    bacteria: no
    next_to_collection_point: yes
    crosses_obstacle: no
    branch_length_m: 11000
    branch_pressure_drop_mpa: 1.0
    mean_pad_flow_m3_day: 750
    single_capital_k: 310
    twin_capital_k: 420
    profile:
      - {year: 2027, liquid_flow_t_day: 2200, water_cut_pct: 32}
      - {year: 2028, liquid_flow_t_day: 3600, water_cut_pct: 36}
      - {year: 2029, liquid_flow_t_day: 5400, water_cut_pct: 41}
      - {year: 2030, liquid_flow_t_day: 7000, water_cut_pct: 46}
      - {year: 2031, liquid_flow_t_day: 7800, water_cut_pct: 52}
      - {year: 2032, liquid_flow_t_day: 7600, water_cut_pct: 58}
      - {year: 2033, liquid_flow_t_day: 7000, water_cut_pct: 64}
      - {year: 2034, liquid_flow_t_day: 6300, water_cut_pct: 69}
      - {year: 2035, liquid_flow_t_day: 5700, water_cut_pct: 74}
      - {year: 2036, liquid_flow_t_day: 5200, water_cut_pct: 78}
  - id: "010"
    outer_diameter_mm: 325x8
    pressure_mpa: 12 bar
    regime_ratio: 0.8
    corrosion_rate_mm_y: 1.0
    distance_to_river_m: 150
    years_in_service: 2
    history:
      - {year: 2023, corrosion_rate_mm_y: 0.6}
      - {year: 2024, inhibited: yes}
wells:
  - {id: "501", pad: K5, lift: esp, water_cut_pct: 82, flow_m3_day: 180}
  - {id: "502", pad: K5, lift: rod_pump, water_cut_pct: 70, flow_m3_day: 30}
  - {id: "401", pad: K4, lift: esp, water_cut_pct: 74, flow_m3_day: 210, serviceable: no}
  - {id: "402", pad: K4, lift: gas_lift, water_cut_pct: 68, flow_m3_day: 90}
  - {id: "301", pad: K3, lift: esp, water_cut_pct: 60, flow_m3_day: 150}
  - {id: "201", pad: K2, lift: flowing, water_cut_pct: 66, flow_m3_day: 120}
components:
  - {id: V-T2, type: valve, nominal_diameter_mm: 300, measured_wall_mm: 5.8, pressure_mpa: 1.4, seals_beyond_repair: no}
  - {id: F-T1, type: flange, nominal_diameter_mm: 350, measured_wall_mm: 6.5, face_defects: no}
gas_lines:
  - id: narizhnianske
    length_m: 19360
    inner_diameter_mm: 114
    pressure_before_mpa: 9.0
    pressure_after_mpa: 0.5
    purge_pressure_mpa: 12.0
    critical_pressure_mpa: 10.0
    temperature_start_c: 48
    temperature_end_c: 10
    subcritical_time_s: 120
    critical_time_s: 1800
    section_length_m: 4000
    many_fittings: yes
    liquid_at_low_point: yes
    hydrates: yes
