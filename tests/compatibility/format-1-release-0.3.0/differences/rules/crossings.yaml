ruleset: crossings
rules:
  - id: crossing
    source: STO 12 §6.3
    when: [crossing == water or crossing == road]
    then:
      reject_at_mm: 1.2 * required_wall_mm
      survey_every_y: 2
examples:
  - {given: {crossing: road, outer_diameter_mm: 219, measured_wall_mm: 2.4}, expect: {urgency: replace}}
  - {given: {crossing: other, outer_diameter_mm: 219}, expect: {required_wall_mm: 2.0}}
