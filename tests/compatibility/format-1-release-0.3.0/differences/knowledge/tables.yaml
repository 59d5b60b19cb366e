company_walls:
  title: STO 12 Table 3
  source: STO 12 Table 3
  lookup: up_to
  unit: mm
  x: [114, 219, 325, 426, 1420]  # outer diameter up to, mm
  y: [1.8, 2.0, 2.5, 3.0, 3.5]   # rejection wall, mm
