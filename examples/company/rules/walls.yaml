ruleset: company_walls
rules:
  - id: company-wall
    source: STO 12 Table 3
    then:
      reject_at_mm: lookup(company_walls, outer_diameter_mm)
