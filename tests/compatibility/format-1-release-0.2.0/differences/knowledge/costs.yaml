# Synthetic.
currency: {en: roubles, ru: руб.}
replacement_per_m: {114: 5000, 159: 9000, 219: 12000, 219x8: 13000}
repair: 400000
survey_per_km: 30000
failure: 1500000
