# Tables 1, 4 and 8-10 of RD 39-0147323-339-89-R.
# With `lookup: up_to` a column covers values up to and including its x; with `from`, from its x on.
drag_table:
  title: {en: "Table 1, Ψ", ru: "Табл. 1, Ψ"}
  source: "rd339:table1"
  readings: table_1
  lookup: from
  unit: mm
  x: [0.05, 0.1, 0.25, 0.5, 1,   2,   3,   5,   10, 20]
  y: [0.02, 0.2, 0.4,  0.8, 1.2, 1.5, 1.8, 1.9, 2,  2]
rupture_table:
  title: {en: "Table 4, ruptures", ru: "Табл. 4, порывы"}
  source: "rd339:table4"
  readings: economics
  unit: mm
  x: [219,   273,   325,   426,   530,   720,   820]
  y: [0.005, 0.015, 0.022, 0.051, 0.155, 0.209, 0.463]
pipe_wall_table:
  title: {en: "Table 8, least wall", ru: "Табл. 8, наименьшая стенка"}
  source: "rd339:table8"
  readings: table_8_gap
  lookup: up_to
  open_ended: yes
  unit: mm
  x: [325, 530, 1220]
  y: [1.5, 2.0, 2.5]
mean_rate_table:
  title: {en: "Table 9, ρ_2", ru: "Табл. 9, ρ_2"}
  source: "rd339:table9"
  readings: band_edges
  lookup: up_to
  open_ended: yes  # the last column is "above 1"
  x:        [0.25, 0.5, 0.75, 1,    1000]
  rows:
    small:  [0.2,  0.1, 0.12, 0.15, 0.06]
    medium: [0.4,  0.5, 0.3,  0.25, 0.1]
    large:  [0.4,  0.5, 0.55, 0.6,  0.15]
valve_wall_table:
  title: {en: "Table 10, least wall", ru: "Табл. 10, наименьшая стенка"}
  source: "rd339:table10"
  readings: table_10
  lookup: up_to
  unit: mm
  x: [80, 200, 400, 500, 700, 800, 1000, 1220]
  y: [3,  4.5, 6,   7,   8.5, 10,  11,   14]
nominal_size_table:
  title: {en: Outer diameter of a nominal size, ru: Наружный диаметр по условному}
  source: "own:pipe sizes"
  lookup: up_to
  open_ended: yes
  unit: mm
  x: [50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 700, 800, 900, 1000, 1220, 1400]
  y: [57, 76, 89, 114, 133, 159, 219, 273, 325, 377, 426, 530, 630, 720, 820, 920, 1020, 1220, 1420]
