# How `--units us` shows a value. Like the messages, this file is the program's own: it serves any
# folder of rules and any recorded run, and changes no result.
#
# For each unit of `units.yaml`, the first entry whose `facts` match the name of the fact or
# parameter is taken; an entry without `facts` takes all the rest. A unit that is not listed stays.
#   unit    what is shown; without it the value stays in its own unit
#   size    how many of the own unit make one of the shown; `zero` is added afterwards
#   liquid  this mass flow is of the line's own liquid, so it is shown by volume where that is known
units:
  mm:
    - {facts: [nominal_diameter_mm, largest_rated_valve]}  # DN is a name, not a measure
    - {unit: in, size: 25.4}
  m:
    - {facts: ["*bore*", "*diameter*"], unit: in, size: 0.0254}
    - {unit: ft, size: 0.3048}
  km: [{unit: mi, size: 1.609344}]
  m2: [{unit: ft², size: 0.09290304}]
  m3:
    - {facts: ["*loss*", "*saving*", "*gas*"], unit: Mscf, size: 28.316846592}
    - {unit: bbl, size: 0.158987294928}
  MPa:
    - {facts: ["*gauge*", "place_*_mpa", "dig_*_mpa", burst_needed_mpa], unit: psig, size: &psi 0.006894757293168}
    - facts: [pressure_mpa, pressure_start_mpa, pressure_end_mpa, max_pressure_mpa, highest_pressure_mpa,
        saturation_pressure_mpa, pressure_before_mpa, pressure_after_mpa, purge_pressure_mpa,
        critical_pressure_mpa, ideal_gas_pressure, atmospheric_pressure]
      unit: psia
      size: *psi
    - {unit: psi, size: *psi}
  at: [{unit: psi, size: 0.0703069579639}]
  C:
    - {facts: [winter_shortfall_c], unit: °F, size: &degree 0.5555555555555556}  # a difference
    - {unit: °F, size: *degree, zero: 32}
  K: [{unit: °R, size: *degree}]
  t/day:
    - facts: [liquid_flow_t_day, anticorrosive_flow_t_day, "*flushing*", "*_liquid_t_day", "*_search_t_day",
        safe_flow_t_day, advised_flow_t_day, clearing_flow_t_day, tried_load_t_day]
      unit: lb/d
      size: &pound 0.00045359237
      liquid: yes
    - {unit: lb/d, size: *pound}
  m3/day:
    - {facts: ["*gas*", "*lift*"], unit: Mscf/d, size: 28.316846592}
    - {unit: bbl/d, size: 0.158987294928}
  m3/s: [{unit: ft³/s, size: 0.028316846592}]
  l/h: [{unit: gal/d, size: 0.157725491}]
  m3/m3:
    - {facts: ["*gas*"], unit: scf/bbl, size: 0.178107606679}
    - {unit: ft³/ft³}
  m3/m3/at: [{unit: scf/(bbl·psi), size: 2.53328563541}]
  m/s: [{unit: ft/s, size: 0.3048}]
  mm/y: [{unit: mpy, size: 0.0254}]
  kg/m3:
    - {facts: ["consumption_*", use_kg_m3]}  # their labels say "per m³"
    - {unit: lb/ft³, size: 16.018463374}
  g/cm3: [{unit: lb/gal, size: 0.119826427317}]
  g/l: [{unit: {en: mg/l, ru: мг/л}, size: 0.001}]
  g/m3: [{unit: {en: mg/l, ru: мг/л}}]
  kg: [{unit: lb, size: 0.45359237}]
  t: [{unit: lb, size: *pound}]
  t/y: [{unit: lb/y, size: *pound}]
  g/day: [{unit: lb/d, size: 453.59237}]
  mPa.s: [{unit: cP}]
  m2/s: [{unit: cSt, size: 0.000001}]
  N/m: [{unit: dyn/cm, size: 0.001}]

# The facts that give a line's liquid by mass and by volume.
liquid: [liquid_flow_t_day, liquid_flow_m3_day]

# A limit is rounded to its safe side.
round_down: ["allowed_*_mpa", "hold_*_mpa", "*safe*_mpa", "*burst_mpa", "burst_gauge_*", max_pressure_mpa,
  spare_pressure_mpa, "advised_*bore_m", safe_bore_m, "max_branch*", "most_*_t_day"]
round_up: ["*required*_mm", "*limit_mm", "*strength_wall_mm", min_wall_mm, rejection_wall_mm,
  condemning_wall_mm, "advised_*_t_day", "advised_*_m_s", "clearing_*_day", anticorrosive_flow_t_day]

# Catalogues whose entries are named by their size in mm, as 219x8.
sizes: [pipes]

# Words that go with the units, and carry no figure of their own.
phrases:
  psig gauge: psig
  psi gauge: psig
  earlier failures per km: earlier failures per mile
  прежние отказы на км: прежние отказы на милю
  the field's per km: the field's per mile
  the tonnes: the pounds
  The tonnes: The pounds
  direction's tonnes: direction's pounds
  Tonnes a year: Pounds a year
  Тонн в год: Фунтов в год
