# Engineers' own decisions. The last entry for an item stands; add a new one rather than change an old one.
format: 1
overrides:
- id: '102'
  action: watch
  instead_of: replace
  reason: Idle until June
  by: Chief engineer
  'on': 2026-12-19
  until: 2027-06-01
  records_to: 2026-08-12
  seen:
    measured_wall_mm: 1.2
    thin_readings: 1
    all_failures: 0
