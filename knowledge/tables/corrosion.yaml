# Table 2 of RD 39-0147323-339-89-R, one printed row to an entry.
chloride_table:
  title: {en: "Table 2, K_Cl", ru: "Табл. 2, K_Cl"}
  source: &source "rd339:table2"
  lookup_reading: &lookup table_2
  unit: g/l
  x: [6,   8,   10,  12,   14,  16,   18,  20,  22]
  y: [0.9, 1.0, 1.1, 1.15, 1.2, 1.25, 1.3, 1.3, 1.3]
bicarbonate_table:
  title: {en: "Table 2, K_HCO3", ru: "Табл. 2, K_HCO3"}
  source: *source
  lookup_reading: *lookup
  unit: mg/l
  x: [100, 200, 400, 600,  800, 1000, 1200, 1400, 1600, 2000]
  y: [0.6, 0.8, 1.0, 1.15, 1.3, 1.4,  1.5,  1.6,  1.7,  1.75]
calcium_table:
  title: {en: "Table 2, K_Ca", ru: "Табл. 2, K_Ca"}
  source: *source
  lookup_reading: *lookup
  unit: mg/l
  x: [100,  200, 300,  400, 500,  600, 700,  800, 900, 1000]
  y: [0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.2, 1.2]
ph_table:
  title: {en: "Table 2, K_pH", ru: "Табл. 2, K_pH"}
  source: *source
  lookup_reading: *lookup
  x: [6.0, 6.5, 7.0, 7.5, 8.0, 8.5]
  y: [3.0, 2.5, 2.0, 1.0, 0.3, 0.1]
pressure_table:
  title: {en: "Table 2, K_p", ru: "Табл. 2, K_p"}
  source: *source
  lookup_reading: *lookup
  unit: MPa
  x: [0.2, 0.4, 0.6, 0.8, 1.0, 1.2,  1.4, 1.6,  1.8, 2.0]
  y: [0.6, 0.8, 0.9, 1.0, 1.1, 1.15, 1.2, 1.25, 1.3, 1.3]
velocity_table:
  title: {en: "Table 2, K_v", ru: "Табл. 2, K_v"}
  source: *source
  lookup_reading: *lookup
  unit: m/s
  x:            [1, 1.1, 1.3, 1.6, 2.0, 2.2, 2.5, 3,   3.3]
  rows:  # by the reading `velocity_row`
    printed:    [1, 1.1, 1.3, 1.6, 2.0, 2.2, 2.5, 1.3, 1.3]
    rising:     [1, 1.1, 1.3, 1.6, 2.0, 2.2, 2.5, 3,   3.3]
regime_table:
  title: {en: "Table 2, K_ω", ru: "Табл. 2, K_ω"}
  source: *source
  lookup_reading: *lookup
  readings: regime_row
  x:        [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2,  2.0,  2.2]
  rows:
    small:  [0.8, 0.4, 0.5, 1.2, 0.6, 0.7, 0.5, 0.9, 0.4, 0.4, 0.08, 0.04, 0.06]
    medium: [0.8, 0.5, 0.7, 0.6, 0.8, 1.5, 0.7, 0.6, 0.6, 0.3, 0.08, 0.07, 0.06]
    large:  [1.0, 0.6, 0.7, 1.0, 1.4, 1.0, 0.6, 0.3, 0.3, 0.3, 0.06, 0.06, 0.06]
