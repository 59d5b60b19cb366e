# What work and failures cost, all in the one currency of the user's prices.
crossing:
  type: choice
  label: {en: Crossing, ru: Пересечение}
  choices:
    water: {en: water, ru: водная преграда}
    road: {en: road, ru: дорога}
    other: {en: other, ru: другое}
    no_crossing: {en: none, ru: нет}
replacement_cost:
  label: {en: Cost of replacement, ru: Стоимость замены}
  range: &money [0, 1000000000000000]
failure_cost:
  label: {en: Cost of one failure, ru: Ущерб от одного отказа}
  range: *money
local_repair_cost:
  label: {en: Cost of a local repair, ru: Стоимость местного ремонта}
  range: *money
survey_cost:
  label: {en: Cost of a wall survey, ru: Стоимость толщинометрии}
  range: *money
inventory_number:  # the readers keep it from a register, where it also joins the tables
  type: text
  label: {en: Inventory number, ru: Инвентарный номер}
  internal: yes
  settable: no
  formula: none
