override_wall_margin:
  value: 0.005
  unit: mm
  range: [0, 1]
  source: "own:overrides"
  label: {en: Thinning that an engineer's decision outlasts, ru: "Утонение, при котором решение инженера остаётся в силе"}
