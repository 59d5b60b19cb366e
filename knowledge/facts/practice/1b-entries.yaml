# What an entry of a line's history says: where it happened, what was repaired and what was dosed.
point:
  type: text
  series: [surveys, failures, repairs]
  label: {en: Point, ru: Точка замера}
distance_m:
  unit: m
  series: [surveys, failures, repairs]
  label: {en: Distance along the line, ru: Расстояние от начала участка}
  range: [-10000, 10000000]  # an in-line run starts counting a little after the launcher
side:
  type: choice
  series: [surveys]
  label: {en: Side of the wall, ru: Поверхность стенки}
  choices:
    internal: {en: internal, ru: внутренняя}
    external: {en: external, ru: наружная}
repair:
  type: choice
  series: [failures, repairs]
  label: {en: Kind of repair, ru: Вид ремонта}
  choices:
    replaced: {en: replaced, ru: замена}
    sleeve: {en: sleeve, ru: муфта}
    clamp: {en: clamp, ru: хомут}
    patch: {en: patch, ru: заварка}  # it renews no steel, and leaves nothing to take off
from_m:
  unit: m
  series: [repairs]
  label: {en: Start of the repair, ru: Начало ремонтируемого отрезка}
  range: [-10000, 10000000]
to_m:
  unit: m
  series: [repairs]
  label: {en: End of the repair, ru: Конец ремонтируемого отрезка}
  range: [-10000, 10000000]
planned_dose_g_m3:
  unit: g/m3
  label: {en: Planned dose, ru: Плановая дозировка}
  range: [0, 100000]
  source: "own:dosing"
  formula: {latest: planned_dose_g_m3, over: dosing, where: [entry_holds]}
design_factor:
  symbol: F
  label: {en: Design factor, ru: Расчётный коэффициент по ASME}
  range: [0.1, 1]
