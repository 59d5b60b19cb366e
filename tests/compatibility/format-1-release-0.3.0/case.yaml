# Synthetic lines with places, repairs, leaks and dosing.
format: 1
defaults: {service: water, steel: "20", outer_diameter_mm: 219, wall_mm: 8, pressure_mpa: 2.5, length_m: 2000, commissioned: 2010-06-01}
segments:
  - id: "010"
    surveys:
      - {date: 2021-07-12, distance_m: 304, measured_wall_mm: 1.4, side: internal}
      - {date: 2026-07-12, distance_m: 1500, measured_wall_mm: 6.9, defect_length_mm: 40}
    repairs: [{date: 2022-08-15, repair: replaced, from_m: 298, to_m: 310}]
  - id: CLAMPED
    surveys: [{date: 2026-08-01, point: "1.1", measured_wall_mm: 6.5}]
    failures: [{date: 2026-03-01, distance_m: 700, repair: clamp}]
  - id: UNDERDOSED
    surveys: [{date: 2026-07-14, point: A, measured_wall_mm: 7.0}]
    coupons: [{date: 2026-06-01, corrosion_rate_mm_y: 0.55}, {date: 2026-09-01, corrosion_rate_mm_y: 0.62}]
    dosing: [{date: 2026-09-01, reagent_in_use: North-7, planned_dose_g_m3: 25, dose_in_use_g_m3: 8}]
  - {id: RIVER, crossing: water, measured_on: 2026-09-01, measured_wall_mm: 2.3, pressure_mpa: 1, rejection_wall_mm: 1.5, commissioned: 1986-06-01}
