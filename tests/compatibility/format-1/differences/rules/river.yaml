# Synthetic.
format: 1
ruleset: river
rules:
  - id: river.inspect
    source: STO 12 §6.3
    when:
      - distance_to_river_m <= 200
      - five_year_loss_mm > wall_mm / 2
    say:
      en: Inspect twice a year, since a river is {distance_to_river_m} away.
      ru: Обследуйте дважды в год, так как до реки {distance_to_river_m}.
examples:
  - {given: {distance_to_river_m: 200, corrosion_rate_mm_y: 1, wall_mm: 8}, fires: river.inspect}
  - {given: {distance_to_river_m: 201, corrosion_rate_mm_y: 1, wall_mm: 8}, silent: river.inspect}
