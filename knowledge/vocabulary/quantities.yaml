# How the cells of a fact are read.
#   bare      the units in which a column without one may be, the fact's own first
#   bare_in_latin  more of them, for a title in Latin letters
#   us        its unit in a table whose other units are all American
#   family    a column without a unit takes the one that the table states for this family
#   usual     the values that make such a unit plausible, if not the fact's own `usual`
#   also      units that hold for this fact alone, each with its worth in the fact's own unit
#   worse     high or low: the end of a range that is taken, and the side on which a bound may err
#   middle    a range is read as its middle
#   several   least or greatest: what counts where several columns give the fact
#   absent    "отс." and "н/о" mean 0; of a text, "нет" and "не применяется" mean that there is none
#   flag      the fact that takes "yes" or "следы"; a value under the limit of detection is 0
#   amount    of a flag: the fact that takes a number
#   or_else   another fact that a column without a unit may be, so that it is asked about
#   no_zero   0 stands for an empty cell
#   prose     a text in which "н/д" means unknown
#   money     every such column of a case must be in one currency
#   chainage  a cell may be written as ПК3+04
quantities:
  length_m: {bare: [m, km], us: ft, no_zero: yes}
  distance_m: &along {bare: [m], us: ft, family: distances, chainage: yes}
  from_m: *along
  to_m: *along
  commissioned: {no_zero: yes}
  outer_diameter_mm: {bare: [mm, in, m], us: in, family: diameters, no_zero: yes}
  inner_diameter_mm: {bare: [mm, in, m], us: in, family: diameters}
  wall_mm: {bare: [mm, in], us: in, family: walls}
  rejection_wall_mm: {bare: [mm, in], us: in, family: walls, usual: [0.8, 20], no_zero: yes, several: greatest}
  measured_wall_mm: {bare: [mm, in], us: in, family: walls, usual: [0.8, 20], worse: low, several: least}
  defect_length_mm: {us: in, worse: high}
  defect_depth_mm: {worse: high, absent: yes, several: greatest, or_else: defect_depth_pct}
  defect_depth_pct: {worse: high, absent: yes, several: greatest, or_else: defect_depth_mm}
  measured_on: {several: least}
  yield_strength_mpa: &strength {bare_in_latin: [psi, ksi], us: psi, family: strengths, usual: [150, 900], no_zero: yes}
  tensile_strength_mpa: *strength
  # Atmospheres stand for kgf/cm² and bars too, which are up to 3.3 % less. Field gauges read gauge.
  pressure_mpa: &pressure {bare: [MPa, atm gauge], bare_in_latin: [psi gauge, kPa], us: psi gauge,
    family: pressures, worse: high, no_zero: yes}
  pressure_start_mpa: *pressure
  pressure_end_mpa: *pressure
  max_pressure_mpa: {bare: [MPa, atm gauge], bare_in_latin: [psi gauge, kPa], us: psi gauge,
    family: pressures, usual: [0.1, 6.4], worse: high, no_zero: yes}
  saturation_pressure_mpa: {bare: [MPa, atm], no_zero: yes}
  temperature_c: {bare: [C, K], us: F, middle: yes}
  liquid_flow_t_day: {bare: [t/day, m3/day], us: bbl/d}
  oil_flow_t_day: {bare_in_latin: [m3/day], us: bbl/d}
  gas_flow_m3_day: {bare: [m3/day, km3/day], us: Mscf/d}
  gas_oil_ratio_m3_m3: {bare: [m3/m3, m3/t], us: scf/bbl}
  water_cut_pct: {middle: yes}
  water_cut_volume_pct: {middle: yes}
  oil_density_kg_m3: &density {bare: [kg/m3, g/cm3], family: densities, middle: yes, no_zero: yes}
  water_density_kg_m3: *density
  gas_density_kg_m3: {no_zero: yes}
  oil_viscosity_mpa_s: {no_zero: yes}
  gas_viscosity_mpa_s: {no_zero: yes}
  liquid_viscosity_mpa_s: {no_zero: yes}
  # A milliequivalent is the molar mass over the charge. A ppm of water is taken for a mg/l.
  chloride_g_l: {bare: [g/l, mg/l], family: ions, also: {meq/l: 0.035453, mmol/l: 0.035453, ppm: 0.001}, worse: high, absent: yes}
  bicarbonate_mg_l: {bare: [mg/l, g/l], family: ions, also: {meq/l: 61.017, mmol/l: 61.017, ppm: 1}, worse: high, absent: yes}
  calcium_mg_l: {bare: [mg/l, g/l], family: ions, also: {meq/l: 20.039, mmol/l: 40.078, ppm: 1}, worse: high, absent: yes}
  # A ppm of H2S or CO2 is of the water only where the title says so; see `columns.yaml`.
  h2s_mg_l: {flag: h2s, also: {ppm: 1}, worse: high, absent: yes, several: greatest}
  co2_mg_l: {flag: co2, also: {ppm: 1}, worse: high, absent: yes, several: greatest}
  oxygen_mg_l: {flag: oxygen, also: {ppm: 1, ppb: 0.001}, worse: high, absent: yes, several: greatest}
  bacteria_per_ml: {flag: bacteria, worse: high, absent: yes, several: greatest}
  h2s: {amount: h2s_mg_l, several: greatest}
  co2: {amount: co2_mg_l, several: greatest}
  oxygen: {amount: oxygen_mg_l, several: greatest}
  bacteria: {amount: bacteria_per_ml}
  # A loss of mass is one of steel at 7.85 g/cm³, over a year of 8,766 hours.
  corrosion_rate_mm_y: &rate {us: mpy, family: rates, also: {g/m2/h: 1.1167, g/m2/day: 0.046529}, worse: high, several: greatest}
  uninhibited_rate_mm_y: *rate
  inhibited_rate_mm_y: *rate
  dose_in_use_g_m3: {also: {ppm: 1}, worse: low, absent: yes}
  planned_dose_g_m3: {also: {ppm: 1}, worse: high}
  failure_count: {absent: yes}
  replacement_cost: &money {also: {RUB: 1, USD: 1, EUR: 1, KZT: 1}, money: yes}
  failure_cost: *money
  local_repair_cost: *money
  survey_cost: *money
  reagent_in_use_price_per_t:
    also: {RUB: 1, USD: 1, EUR: 1, KZT: 1, RUB/t: 1, USD/t: 1, EUR/t: 1, KZT/t: 1, RUB/kg: 1000, USD/kg: 1000}
    money: yes
    no_zero: yes
  steel: {prose: yes}
  cause: {prose: yes}
  reagent_in_use: {prose: yes, absent: yes}

# The units that show which system a table keeps. Of a quotient, the first part counts.
unit_systems:
  us: [in, ft, mi, mil, psi, ksi, F, bbl, bbl/d, mcf, mmcf, Mscf/d, mmcfd, mpy]
  metric: [mm, cm, m, km, MPa, kPa, bar, atm, at, C, m3, t]
# A column of nothing but zeros tells nothing, from this many rows on. Under `absent` it does,
# unless the fact is one of the `grounds`.
least_zeros: 2
# The share of a column's numbers that must be usual in a unit for the unit to be plausible.
plausible_share: 0.5
# Two columns for one fact agree within this share of the value.
agreement: 0.03
# Words that multiply any unit.
multiples: {тыс тысяч thousand: 1000, млн million: 1000000}
