# Synthetic.
format: 1
ruleset: river
rules:
  - id: river.booms
    source: STO 12 §6.4
    when: [distance_to_river_m <= 200, urgency == replace]
    say:
      en: Keep booms ready, since a river is {distance_to_river_m} away.
      ru: Держите наготове боны, так как до реки {distance_to_river_m}.
examples:
  - {given: {distance_to_river_m: 200, outer_diameter_mm: 219, measured_wall_mm: 1}, fires: river.booms}
  - {given: {distance_to_river_m: 201, outer_diameter_mm: 219, measured_wall_mm: 1}, silent: river.booms}
