# Synthetic.
distance_to_river_m:
  unit: m
  range: [0, 100000]
  label: {en: Distance to a river, ru: Расстояние до реки}
  question: {en: "How far is the nearest river?", ru: "Далеко ли до ближайшей реки?"}
five_year_loss_mm:
  unit: mm
  label: {en: Loss in five years, ru: Потеря за пять лет}
  formula: 5 * corrosion_rate_mm_y
  source: STO 12 §6.3
