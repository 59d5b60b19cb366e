# How people say things in a consultation. An answer is first read as a cell of a table would be
# (spellings.yaml, units.yaml, vocabulary/); these words are tried when that fails.
# Each entry lists words or phrases. Case, ё and apostrophes do not matter; * stands for any ending.

# An answer without a number that holds one of these leaves the value unknown.
unknown: >-
  не мер*, не замер*, не измер*, не провод*, не провер*, не определ*, не смотрел*, не делал*, не помн*,
  не зна*, не в курсе, не уверен*, без понятия, понятия не имею, нет замер*, нет данных, нет сведений,
  данных нет, замер* нет, замер* не было, неизвестн*, not measured, never measured, unmeasured,
  not been measured, never been measured, havent measured, didnt measure, did not measure, not checked,
  never checked, not tested, not surveyed, never surveyed, no measurement*, no reading*, no survey*,
  no data, no idea, no clue, not sure, not known, dont know, do not know, dont remember,
  do not remember, cant remember, dunno
# One of these says that there is none: no leak, no reagent.
nothing: >-
  ничего, ничем, никогда, никак*, не было, не дозир*, не пода*, не закач*, не кача*, не ингибир*,
  не примен*, без ингибитора, без реагента, none, nothing, never, not dosed, not inhibited, dont dose,
  no inhibitor, no dosing, no reagent, no chemical*
# Words around a value that say nothing of it.
fillers: >-
  да, есть, около, примерно, приблизительно, порядка, где-то, в районе, уже, труба, диаметр, стенка,
  осталось, минимум, с, в, на, от начала, yes, about, around, roughly, approximately, some, its,
  it is, pipe, wall, left, since, in, at, old, from the start
# Between a pipe's diameter and its wall.
by: на, by, стенка, wall
# What parts a list.
separators: и, а также, а, потом, затем, плюс, and, then, plus
# Units as they are spoken, by the spelling in units.yaml that they stand for.
units:
  m3: куб, куба, кубов, кубы, кубик*, кубометр*, кубических метр*, cube, cubes, cubic metre*, cubic meter*
  /day: в сутки, за сутки, в день, за день, a day, per day, daily
  /h: в час, an hour, per hour
  /y: в год, за год, a year, per year
  /l: на литр, в литре, per litre, per liter, a litre
  /m3: на куб*, per cube, per cubic metre
  /t: на тонну, per tonne
  g: грамм*
  mg: миллиграмм*
  mm: миллиметр*
  m: метр*
  km: километр*
  in: дюйм*
  atm: атмосфер*
  at: килограмм*, кило, очка, очков
  MPa: мегапаскал*
  degC: градус*, degrees
  "%": процент*
  thousand: тысяч*
# Scales that no factor converts: the fact is `over` / (number + `plus`) − `less`.
scales:
  # API gravity is 141.5 / (specific gravity at 60 °F) − 131.5, with water at 999.016 kg/m³. The fact
  # is at 20 °C, which is 4.4 °C warmer, and oil loses about 0.7 kg/m³ with each degree.
  - {fact: oil_density_kg_m3, words: "api, апи", over: 141360.8, plus: 131.5, less: 3.1}
numbers:
  1: один, одна, одну, одно, one
  1.5: полтора, полторы
  2: два, две, двух, пару, пара, two, a couple of
  3: три, трех, three
  4: четыре, четырех, four
  5: пять, пяти, five
  6: шесть, six
  7: семь, seven
  8: восемь, eight
  9: девять, nine
  10: десять, ten
  11: одиннадцать, eleven
  12: двенадцать, twelve
  15: пятнадцать, fifteen
  20: двадцать, twenty

# Places along a line
scattered: >-
  в разных местах, разные места, по всей длине, по всей трассе, по всей трубе, везде, где попало,
  all along, all over, everywhere, different places, various places, here and there
kilometre: км, km, kp, километр*  # before its number
range_from: от, с, между, from, between
range_to: до, по, to
# «все на ПК3», "all at 300 m"
same_place: все, всегда, каждый раз, all, always, every time

# Dosing: «Сонкор, 10 г/м3 из 25»
of_plan: из, вместо, при плане, при норме, план, по плану, норма, of, out of, instead of, against, plan, planned
dosing_fillers: да, дозируем, подаем, качаем, доза, дозировка, по, yes, we dose, dose, dosed, at
# An answer with one of these tells of dosing that may have ended, so it is no reagent's name.
stopped: >-
  раньше, ранее, был, была, было, подавал*, дозировал*, качал*, закачивал*, перестал*, прекрат*, бросил*,
  останов*, отключ*, слома*, стоит, не работа*, кончил*, закончил*, used to, no longer, stopped, was, were,
  broke*, ran out, until

# Times
time:
  times: x, раз, раза, порыв*, отказ*, свищ*, утечк*, течи, течь, авари*, time, times, leak, leaks, failure*
  per: в, во, a, an, per
  every: кажд*, every, each
  over: за, в течение, уже, последн*, in, over, for, during, within, the last, the past, past
  since: с, со, начиная с, since
  ago: назад, тому назад, ago
  this: этом, этой, этого, этим, этот, эту, текущ*, нынешн*, this
  last: прошл*, минувш*, last
  before_last: позапрошл*
  fillers: >-
    на, был*, течет, текл*, потек*, рвет*, порвал*, еще, примерно, около, где-то, обычно, стабильно,
    начале, начала, середине, конце, первый раз, последний раз, последний был, у нас, труба, трубопровод,
    линия, my, our, pipe, pipeline, line,
    подряд, it, has, have, had, we, leaked, failed, was, on, the, of, about, around, roughly, or so,
    again, also, more, just, early, mid, late, now, first, last time, the last time, the last one,
    most recently, да, yes, меряли, мерили, замеряли, measured
so_many_times: {1: "однажды, once", 2: "дважды, twice", 3: "трижды, thrice", 4: четырежды}
# «третий раз за год» is three leaks; in a list, it is one.
ordinals: {2: "второй раз, second time", 3: "третий раз, third time", 4: "четвертый раз, fourth time", 5: "пятый раз, fifth time"}
# Every so many months.
each: {1: "ежемесячно, monthly", 3: "ежеквартально, quarterly", 12: "ежегодно, yearly, annually"}
days_ago: {0: "сегодня, today, this morning", 1: "вчера, yesterday, last night", 2: позавчера}
spans_in_days: {1: "день, дня, дней, сутки, суток, day, days", 7: "недел*, week, weeks"}
spans_in_months: {1: "месяц*, мес, month, months", 3: "квартал*, quarter, quarters", 6: "полгода, полугод*, half a year",
  12: "год, года, году, годы, лет, г, year, years"}
# Beside the months of spellings.yaml.
months: [январе, феврале, марте, апреле, мае, июне, июле, августе, сентябре, октябре, ноябре, декабре]
# By their first month; 0 is the December before.
seasons: {0: "зим*, winter", 3: "весн*, spring", 6: "лето, летом, лета, summer", 9: "осен*, autumn, fall"}
