# Synthetic.
distance_to_river_m:
  unit: m
  range: [0, 100000]
  label: {en: Distance to a river, ru: Расстояние до реки}
  aliases: [До реки]
