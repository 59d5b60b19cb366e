# Units. `factor` times a value, plus `offset`, is in the SI unit that it `measures`. A unit is
# recognised by its key, its labels and its `spellings`, whatever the case, spaces and dots.
# Any two make a quotient (kg/day), and any takes a multiple (тыс. м3/год). A unit with two meanings
# is left out on purpose: ton, mt, gallon, Mbbl, ML.
m: {label: {en: m, ru: м}, measures: m, spellings: [metres, meters, метр, метров, metre, meter, метры, пог.м,
  п.м]}
mm: {label: {en: mm, ru: мм}, measures: m, factor: 0.001, spellings: [millimetre, millimetres, millimeter,
  millimeters, миллиметров]}
cm: {label: {en: cm, ru: см}, measures: m, factor: 0.01, spellings: [centimetre, centimetres, centimeter,
  centimeters]}
km: {label: {en: km, ru: км}, measures: m, factor: 1000, spellings: [kilometre, kilometres, kilometer,
  kilometers, километров]}
in: {label: {en: in, ru: дюйм}, measures: m, factor: 0.0254, spellings: [inch, '"', inches, дюймы, дюймов]}
m2: {label: {en: m², ru: м²}, measures: m**2}
m3: {label: {en: m³, ru: м³}, measures: m**3, spellings: [cubic-metre, cubic-metres, cubic-meter, cubic-meters,
  куб.м, м.куб, sm3, nm3, ст.м3, нм3]}

MPa: {label: {en: MPa, ru: МПа}, measures: Pa, factor: 1000000, spellings: [N/mm2, Н/мм2, megapascal,
  megapascals]}
kPa: {label: {en: kPa, ru: кПа}, measures: Pa, factor: 1000, spellings: [kilopascal, kilopascals]}
Pa: {label: {en: Pa, ru: Па}, measures: Pa, spellings: [pascal, pascals]}
bar: {label: {en: bar, ru: бар}, measures: Pa, factor: 100000, spellings: [bars]}
atm: {label: {en: atm, ru: атм}, measures: Pa, factor: 101325, spellings: [атмосфер, atmosphere, atmospheres]}
at: {label: {en: at, ru: ат}, measures: Pa, factor: 98066.5, spellings: [kgf/cm2, kg/cm2, кгс/см2, кг/см2]}
psi: {label: {en: psi, ru: psi}, measures: Pa, factor: 6894.757293168}

C: {label: {en: °C, ru: °C}, measures: K, offset: 273.15, spellings: [degC, celsius, град, градС, градусов, оС,
  "0C", гр.С, град.Ц, deg, degree-celsius, degrees-celsius, degrees-c]}
K: {label: {en: K, ru: К}, measures: K, spellings: [kelvin, °K]}
F: {label: {en: °F, ru: °F}, measures: K, factor: 0.5555555555555556, offset: 255.3722222222222, spellings:
  [degF, fahrenheit, degree-fahrenheit, degrees-fahrenheit]}

kg/m3: {label: {en: kg/m³, ru: кг/м³}, measures: kg/m**3}
g/cm3: {label: {en: g/cm³, ru: г/см³}, measures: kg/m**3, factor: 1000, spellings: [g/ml, г/мл, kg/l, кг/л]}
t/m3: {label: {en: t/m³, ru: т/м³}, measures: kg/m**3, factor: 1000}
g/l: {label: {en: g/l, ru: г/л}, measures: kg/m**3, spellings: [g/dm3, г/дм3]}
mg/l: {label: {en: mg/l, ru: мг/л}, measures: kg/m**3, factor: 0.001, spellings: [mg/dm3, мг/дм3]}
g/m3: {label: {en: g/m³, ru: г/м³}, measures: kg/m**3, factor: 0.001}
cells/ml: {label: {en: cells/ml, ru: кл/мл}, spellings: [
  cell/ml, cells/cm3, cfu/ml, mpn/ml, col/ml, 1/ml, per ml, кл/см3, клеток/мл, клеток/см3, КОЕ/мл, КОЕ/см3, шт/мл, 1/мл]}
kg/m2: {label: {en: kg/m², ru: кг/м²}, measures: kg/m**2}

t/day: {label: {en: t/day, ru: т/сут}, measures: kg/s, factor: 0.011574074074074073, spellings: [t/d, tpd, т/сутки, тн/сут]}
t/h: {label: {en: t/h, ru: т/ч}, measures: kg/s, factor: 0.2777777777777778, spellings: [т/час]}
t/y: {label: {en: t/y, ru: т/год}, measures: kg/s, factor: 0.00003170979198376459, spellings: [t/year]}
kt/y: {label: {en: thousand t/y, ru: тыс. т/год}, measures: kg/s, factor: 0.03170979198376459}
g/day: {label: {en: g/day, ru: г/сут}, measures: kg/s, factor: 0.000000011574074074074073}
m3/s: {label: {en: m³/s, ru: м³/с}, measures: m**3/s}
m3/day: {label: {en: m³/day, ru: м³/сут}, measures: m**3/s, factor: 0.000011574074074074073, spellings: [m3/d, м3/сутки, куб.м/сут]}
m3/h: {label: {en: m³/h, ru: м³/ч}, measures: m**3/s, factor: 0.0002777777777777778, spellings: [м3/час]}
km3/day: {label: {en: thousand m³/day, ru: тыс. м³/сут}, measures: m**3/s, factor: 0.011574074074074073}
l/h: {label: {en: l/h, ru: л/ч}, measures: m**3/s, factor: 0.0000002777777777777778}

"%": {label: {en: "%", ru: "%"}, measures: dimensionless, factor: 0.01, spellings: [pct, percent, per cent, проц, процентов]}
fraction: {label: {en: fraction, ru: доли ед.}, measures: dimensionless, spellings: [frac, fractions, доли, доля, д.ед, доли единицы, дол.ед, ед, unit, units, б/р, шт, pcs]}
m3/m3: {label: {en: m³/m³, ru: м³/м³}, measures: m**3/m**3, spellings: [sm3/m3, нм3/м3]}
m3/t: {label: {en: m³/t, ru: м³/т}, measures: m**3/kg, factor: 0.001, spellings: [нм3/т]}
m3/m3/at: {label: {en: m³/(m³·at), ru: м³/(м³·ат)}, measures: 1/Pa, factor: 0.000010197162129779284, spellings: [м3/м3/ат]}

mPa.s: {label: {en: mPa·s, ru: мПа·с}, measures: Pa*s, factor: 0.001, spellings: [cP, сП, сПз, centipoise,
  "кг/(м*с)*1000", mPas]}
Pa.s: {label: {en: Pa·s, ru: Па·с}, measures: Pa*s, spellings: ["кг/(м*с)"]}
m2/s: {label: {en: m²/s, ru: м²/с}, measures: m**2/s}
cSt: {label: {en: cSt, ru: сСт}, measures: m**2/s, factor: 0.000001, spellings: [mm2/s, мм2/с, centistokes]}
N/m: {label: {en: N/m, ru: Н/м}, measures: N/m}
mN/m: {label: {en: mN/m, ru: мН/м}, measures: N/m, factor: 0.001, spellings: [dyn/cm, дин/см, dyne/cm,
  dynes/cm]}

m/s: {label: {en: m/s, ru: м/с}, measures: m/s, spellings: [м/сек]}
mm/y: {label: {en: mm/y, ru: мм/год}, measures: m/s, factor: 0.00000000003168808781402895, spellings: [mm/year,
  mm/yr, mm/a, мм/г, mmpy]}
um/y: {label: {en: µm/y, ru: мкм/год}, measures: m/s, factor: 0.00000000000003168808781402895}

y: {label: {en: y, ru: г.}, measures: s, factor: 31557600, spellings: [year, years, yr, год, года, годы, лет,
  yrs, annum]}
months: {label: {en: months, ru: мес.}, measures: s, factor: 2629800, spellings: [month, месяцев]}
days: {label: {en: days, ru: сут}, measures: s, factor: 86400, spellings: [d, day, суток, дней, сутки, день,
  дни, дн]}
h: {label: {en: h, ru: ч}, measures: s, factor: 3600, spellings: [hours, час, часов, hour, hr, hrs]}
min: {label: {en: min, ru: мин}, measures: s, factor: 60, spellings: [minute, minutes]}
s: {label: {en: s, ru: с}, measures: s, spellings: [sec, сек, second, seconds]}

kg: {label: {en: kg, ru: кг}, measures: kg, spellings: [kilogram, kilograms]}
t: {label: {en: t, ru: т}, measures: kg, factor: 1000, spellings: [tonne, tonnes, metric-ton, metric-tons, тонн,
  тонна, тонны, тн]}

# Money, in thousands; the currency is named beside it.
k: {label: {en: thousand, ru: тыс.}, spellings: [тыс. руб]}
k/t: {label: {en: thousand/t, ru: тыс./т}}
k/y: {label: {en: thousand/y, ru: тыс./год}}

# `rare` units are read, but never suggested for an odd value.
um: {label: {en: um, ru: мкм}, rare: yes, measures: m, factor: 0.000001, spellings: [μm, micron, microns,
  micrometre, micrometer, micrometers]}
mil: {label: {en: mil, ru: mil}, rare: yes, measures: m, factor: 0.0000254, spellings: [mils, thou]}
ft: {label: {en: ft, ru: фут}, rare: yes, measures: m, factor: 0.3048, spellings: [foot, feet, футы, футов]}
yd: {label: {en: yd, ru: ярд}, rare: yes, measures: m, factor: 0.9144, spellings: [yard, yards]}
mi: {label: {en: mi, ru: миля}, rare: yes, measures: m, factor: 1609.344, spellings: [mile, miles]}
e3m3: {label: {en: e3m3, ru: e3m3}, rare: yes, measures: m**3, factor: 1000}
l: {label: {en: l, ru: л}, rare: yes, measures: m**3, factor: 0.001, spellings: [litre, litres, liter, liters,
  dm3, литр, дм3]}
cm3: {label: {en: cm3, ru: см³}, rare: yes, measures: m**3, factor: 0.000001, spellings: [cc, milliliter,
  millilitre, мл, см3]}
# The oil barrel of 42 US gallons
bbl: {label: {en: bbl, ru: барр}, rare: yes, measures: m**3, factor: 0.158987294928, spellings: [bbls, barrel,
  barrels, stb, баррель, баррелей]}
ft3: {label: {en: ft3, ru: ft3}, rare: yes, measures: m**3, factor: 0.028316846592, spellings: [cf, scf, foot3,
  feet3]}
mcf: {label: {en: mcf, ru: mcf}, rare: yes, measures: m**3, factor: 28.316846592, spellings: [mscf]}
mmcf: {label: {en: mmcf, ru: mmcf}, rare: yes, measures: m**3, factor: 28316.846592, spellings: [mmscf]}
g: {label: {en: g, ru: г}, rare: yes, measures: kg, factor: 0.001, spellings: [gram, grams, гр]}
mg: {label: {en: mg, ru: мг}, rare: yes, measures: kg, factor: 0.000001, spellings: [milligram, milligrams]}
ug: {label: {en: ug, ru: мкг}, rare: yes, measures: kg, factor: 0.000000001, spellings: [microgram, micrograms]}
lb: {label: {en: lb, ru: lb}, rare: yes, measures: kg, factor: 0.45359237, spellings: [lbs, pound, pounds]}
week: {label: {en: week, ru: week}, rare: yes, measures: s, factor: 604800, spellings: [weeks]}
mbar: {label: {en: mbar, ru: mbar}, rare: yes, measures: Pa, factor: 100, spellings: [millibar]}
ksi: {label: {en: ksi, ru: ksi}, rare: yes, measures: Pa, factor: 6894757.293168}
poise: {label: {en: poise, ru: пуаз}, rare: yes, measures: Pa*s, factor: 0.1}
mpy: {label: {en: mpy, ru: mpy}, rare: yes, measures: m/s, factor: 0.000000000000804877430476335}
bbl/d: {label: {en: bbl/d, ru: bbl/d}, rare: yes, measures: m**3/s, factor: 0.00000184013072833333, spellings:
  [bpd, bopd, blpd, bwpd, bfpd]}
Mscf/d: {label: {en: Mscf/d, ru: Mscf/d}, rare: yes, measures: m**3/s, factor: 0.00032774128, spellings: [mcfd,
  mscfd]}
mmcfd: {label: {en: mmcfd, ru: mmcfd}, rare: yes, measures: m**3/s, factor: 0.32774128, spellings: [mmscfd]}

# These convert only for the facts that name them under `also` in `vocabulary/quantities.yaml`.
meq/l: {label: {en: meq/l, ru: meq/l}, rare: yes, spellings: [мг-экв/л, мг-экв/дм3, ммоль-экв/л, ммоль-экв/дм3,
  мэкв/л, meq/dm3, mg-eq/l, epm]}
mmol/l: {label: {en: mmol/l, ru: mmol/l}, rare: yes, spellings: [ммоль/л, ммоль/дм3, моль/м3]}
ppm: {label: {en: ppm, ru: ppm}, rare: yes, spellings: [млн-1, ppmw]}
ppmv: {label: {en: ppmv, ru: ppmv}, rare: yes}
ppb: {label: {en: ppb, ru: ppb}, rare: yes}
RUB: {label: {en: RUB, ru: RUB}, rare: yes, spellings: [руб, рублей, ₽, roubles, rubles]}
USD: {label: {en: USD, ru: USD}, rare: yes, spellings: ["$", долл, dollars]}
EUR: {label: {en: EUR, ru: EUR}, rare: yes, spellings: [€, евро]}
KZT: {label: {en: KZT, ru: KZT}, rare: yes, spellings: [тенге, тг]}
RUB/t: {label: {en: RUB/t, ru: RUB/t}, rare: yes, spellings: [руб/т, руб/тн, руб/тонну, рублей/т, р/т, RUB/т, RUB/tonne, RUB per tonne]}
USD/t: {label: {en: USD/t, ru: USD/t}, rare: yes, spellings: [USD/т, долл/т, USD/tonne, USD per tonne]}
EUR/t: {label: {en: EUR/t, ru: EUR/t}, rare: yes, spellings: [EUR/т, евро/т, EUR/tonne, EUR per tonne]}
KZT/t: {label: {en: KZT/t, ru: KZT/t}, rare: yes, spellings: [тенге/т, тг/т]}
RUB/kg: {label: {en: RUB/kg, ru: RUB/kg}, rare: yes, spellings: [руб/кг, р/кг, RUB/кг]}
USD/kg: {label: {en: USD/kg, ru: USD/kg}, rare: yes, spellings: [USD/кг, долл/кг]}
g/m2/h: {label: {en: g/m2/h, ru: g/m2/h}, rare: yes, spellings: [г/м2·ч, г/м2·час, g/m2·hr]}
g/m2/day: {label: {en: g/m2/day, ru: g/m2/day}, rare: yes, spellings: [г/м2·сут, g/m2·d, gmd]}
