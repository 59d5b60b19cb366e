# Synthetic. One line for each recipe; assess it with --as-of 2026-10-01.
format: 1
defaults: {outer_diameter_mm: 219, wall_mm: 8, length_m: 4000, steel: Ст20, pressure_mpa: 1.6,
           commissioned: 1996-07-01, crossing: no_crossing, regime_ratio: 1.5, corrosion_rate_mm_y: 0.05,
           h2s: no, oxygen: no, bacteria: no, measured_on: 2026-06-01,
           replacement_cost: 30000000, survey_cost: 100000, failure_cost: 20000000}
segments:
  - {id: RIVER, crossing: water, measured_wall_mm: 2.3}
  - {id: ROAD, crossing: road, measured_wall_mm: 7.1, measured_on: 2024-06-01}
  - id: LEAKY
    measured_wall_mm: 6.8
    failures: [{date: 2025-11-03}, {date: 2026-02-17}, {date: 2026-05-20}]
  - {id: THIN, measured_wall_mm: 1.9}
  - {id: ALLOY, steel: 08ХМФЧА, pressure_mpa: 6, measured_wall_mm: 2.9}
  - {id: WET, measured_wall_mm: 6.5, regime_ratio: 0.6, corrosion_rate_mm_y: 0.8, mixture_velocity_m_s: 1.5,
     liquid_flow_m3_day: 1000, water_cut_pct: 70, failures_per_year: 0.5, replacement_cost: 90000000}
