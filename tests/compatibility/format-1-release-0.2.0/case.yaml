# Synthetic. Surveys, coupons and failures, to be assessed as of 2026-10-01.
format: 1
defaults: {steel: Ст20, max_pressure_mpa: 4 MPa gauge}
segments:
  - id: "010"
    outer_diameter_mm: 219x8
    length_m: 1200
    regime_ratio: 0.6
    corrosion_rate_mm_y: 0.4
    commissioned: 2009-07-01
    surveys:
      - {date: 2022-08-11, point: 1, measured_wall_mm: 6.9}
      - {date: 2022-08-11, point: 2, measured_wall_mm: 4.9}
      - {date: 2026-08-11, point: 1, measured_wall_mm: 6.6}
      - {date: 2026-08-11, point: 2, measured_wall_mm: 2.5, defect_length_mm: 120}
      - {date: 2026-08-11, point: 3, defect_depth_pct: 25}
      - {date: 2026-08-11, point: 4, defect_depth_mm: 1}
    failures:
      - {date: 2025-02-14, cause: internal corrosion}
      - {date: 2025-09-30, cause: механическое повреждение}
  - id: K14-T1
    outer_diameter_mm: 159x6
    length_m: 800
    regime_ratio: 0.6
    commissioned: 2018
    measured_wall_mm: 5.1
    measured_on: 2025-06-10
    coupons:
      - {date: 2018-09-01, exposure_days: 30, corrosion_rate_mm_y: 1.0, inhibited: no}
      - {date: 2026-07-31, exposure_days: 365, corrosion_rate_mm_y: 0.05, inhibited: yes}
  - id: KNS1-K14
    service: water
    outer_diameter_mm: 168x14
    length_m: 2000
    max_pressure_mpa: 19 MPa gauge
    commissioned: 2010
    measured_wall_mm: 11.2
    measured_on: 2019-05-20
  - {id: K20-T1, steel: fibreglass, outer_diameter_mm: 159, length_m: 500, commissioned: 2019}
