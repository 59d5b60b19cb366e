# A synthetic collector in design: its size, its branch, its life, and single against twin.
# Capital costs are in thousands of 1988 roubles, like the standard's other prices.
format: 1
segments:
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
