# What an operator can really do of the remedies that work on paper.
practical_load_t_day:
  unit: t/day
  label: {en: Load that helps and can be found, ru: "Загрузка, которая помогает и достижима"}
  internal: yes
  source: &own "own:remedies"
  formula:
    - {when: [role is known, role == flowline], value: none}
    - {when: [anticorrosive_flow_t_day is known, tried_load_rise <= practical_load_rise], value: anticorrosive_flow_t_day}
practical_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate at that load, ru: Скорость коррозии при этой загрузке}
  internal: yes
  source: *own
  formula: {when: [practical_load_t_day is known], value: loaded_rate_mm_y}
