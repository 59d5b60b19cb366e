# More units that a header or a cell may have, beside those of `knowledge/units.yaml`. Any two
# also make a quotient (kg/day, bbl/d), and any takes a multiple (тыс. м3/год).
# A unit with two meanings is left out on purpose: ton, mt, gallon, Mbbl, ML.
# Each entry is `spellings: [factor, a unit of knowledge/units.yaml]`.
units:
  metre meter метры: [1, m]
  millimetre millimetres millimeter millimeters миллиметров: [1, mm]
  centimetre centimetres centimeter centimeters: [1, cm]
  kilometre kilometres kilometer kilometers километров: [1, km]
  um μm micron microns micrometre micrometer micrometers мкм: [0.001, mm]
  inches дюймы дюймов: [1, in]
  mil mils thou: [0.001, in]
  ft foot feet фут футы футов: [12, in]
  yd yard yards: [36, in]
  mi mile miles: [63360, in]
  пог.м п.м: [1, m]

  cubic-metre cubic-metres cubic-meter cubic-meters куб.м м.куб sm3 nm3 ст.м3 нм3: [1, m3]
  e3m3: [1000, m3]
  l litre litres liter liters dm3 л литр дм3: [0.001, m3]
  cm3 cc milliliter millilitre мл см3: [0.000001, m3]
  # The oil barrel of 42 US gallons
  bbl bbls barrel barrels stb барр баррель баррелей: [0.158987294928, m3]
  ft3 cf scf foot3 feet3: [0.028316846592, m3]
  mcf mscf: [28.316846592, m3]
  mmcf mmscf: [28316.846592, m3]

  kilogram kilograms: [1, kg]
  tonne tonnes metric-ton metric-tons тонн тонна тонны тн: [1, t]
  g gram grams гр г: [0.001, kg]
  mg milligram milligrams мг: [0.000001, kg]
  ug microgram micrograms мкг: [0.000000001, kg]
  lb lbs pound pounds: [0.45359237, kg]

  second seconds: [1, s]
  minute minutes: [1, min]
  hour hr hrs: [1, h]
  сутки день дни дн: [1, days]
  week weeks: [7, days]
  yrs annum: [1, y]

  pascal pascals: [1, Pa]
  kilopascal kilopascals: [1, kPa]
  megapascal megapascals: [1, MPa]
  bars: [1, bar]
  mbar millibar: [0.001, bar]
  atmosphere atmospheres: [1, atm]
  ksi: [1000, psi]

  fahrenheit degree-fahrenheit degrees-fahrenheit: [1, F]
  0C гр.С град.Ц deg degree-celsius degrees-celsius degrees-c: [1, C]
  centipoise кг/(м*с)*1000 mPas: [1, mPa.s]
  poise пуаз: [100, mPa.s]
  кг/(м*с): [1, Pa.s]
  centistokes: [1, cSt]
  dyne/cm dynes/cm: [1, mN/m]
  mpy: [0.0254, mm/y]
  mmpy: [1, mm/y]
  bpd bopd blpd bwpd bfpd: [0.158987294928, m3/day]
  mcfd mscfd: [28.316846592, m3/day]
  mmcfd mmscfd: [28316.846592, m3/day]
multiples: {тыс тысяч thousand: 1000, млн million: 1000000}
