ruleset: company_walls
rules:
  - id: company-wall
    source: STO 12 Table 3
    then:
      reject_at_mm: lookup(company_walls, outer_diameter_mm)
examples:
  - {given: {outer_diameter_mm: 114}, expect: {required_wall_mm: 1.8}}
  - {given: {outer_diameter_mm: 115}, expect: {required_wall_mm: 2.0}}
