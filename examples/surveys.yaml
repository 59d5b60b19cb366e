# Synthetic. Strength, surveys, coupons and failures, and two lines outside the standard.
# Its dates are fixed, so assess it with --as-of 2026-12-18.
format: 1
defaults: {steel: Ст20}
segments:
  - id: K12-T12  # one thin point: a local repair
    outer_diameter_mm: 219
    wall_mm: 8
    max_pressure_mpa: 4 MPa gauge
    regime_ratio: 0.6
    commissioned: 2009-07-01
    corrosion_rate_mm_y: 0.4
    surveys:
      - {date: 2022-08-09, point: 1, measured_wall_mm: 6.9}
      - {date: 2022-08-09, point: 2, measured_wall_mm: 4.4}
      - {date: 2026-08-11, point: 1, measured_wall_mm: 6.6}
      - {date: 2026-08-11, point: 2, measured_wall_mm: 2.5, defect_length_mm: 120}
      - {date: 2026-08-11, point: 3, measured_wall_mm: 6.1}
      - {date: 2026-08-11, point: 4, measured_wall_mm: 7.0}
    failures:
      - {date: 2025-02-14, cause: internal corrosion}
      - {date: 2025-09-30, cause: struck by a digger}
  - id: K14-T12  # held by its inhibitor
    outer_diameter_mm: 159
    wall_mm: 6
    max_pressure_mpa: 4 MPa gauge
    regime_ratio: 0.6
    commissioned: 2018
    measured_wall_mm: 5.1
    measured_on: 2025-06-10
    coupons:
      - {date: 2018-09-01, exposure_days: 30, corrosion_rate_mm_y: 1.2, inhibited: no}
      - {date: 2026-07-31, exposure_days: 365, corrosion_rate_mm_y: 0.05, inhibited: yes}
  - id: KNS1-K12  # an injection line, judged on strength and its survey
    service: water
    outer_diameter_mm: 168
    wall_mm: 14
    pressure_mpa: 19 MPa gauge
    commissioned: 2010
    measured_wall_mm: 11.2
    measured_on: 2019-05-20
  - id: K20-DNS1
    steel: fibreglass
    outer_diameter_mm: 159
    commissioned: 2019
