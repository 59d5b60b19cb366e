# What operators write in cells.
# A phrase fits a cell when each of its words begins a word of the cell. The phrase of most words
# wins, then one whose words stand together, and then the first. A cell with a negation fits only a
# phrase that has one. A word that fits nothing leaves the fact unknown, and the result says so.
phrases:
  status:
    idle: >-
      бездейств, недейств, не действ, не работ, нерабоч, не эксплуат, законсерв, консервац, остановл,
      простой, простое, отключ, вывед, вывед эксплуат, ликвидир, демонтир, списан, отглуш, резерв,
      idle, inactive, abandon, suspend, discontinu, decommission, retired, removed, shut, mothball,
      вывед из эксплуат, вывед из работы, вывед из действ, out of service, not in service, not operat, not active
    operating: >-
      действ, в работе, работает, рабоч, эксплуатир, в эксплуатации, введен в эксплуатац, расконсерв,
      вывед из консервац, вывед из бездейств, вывед из резерв, вывед из простоя, снят с консервац,
      active, operat, in service, in use, reactivat, returned to service
  service:
    gathering: >-
      нефтесбор, нефтегазосбор, нефтегазопровод, выкидн, нгс, сбор нефт, газожидк, гжс, эмульси,
      водонефт, нефтегазов, нефтеводогаз, газоводонефт, многофаз, скважин продукц, скважин жидк, нефть газ,
      нефть вода, gathering, flowline, flow line, multiphase, emulsion, oil effluent, well fluid,
      oil gas, oil water
    water: водовод, водопровод, вода, воды, ппд, water, brine, water gathering, water flowline
    gas: газ, газ нефтян, gas, gas gathering, gas flowline
    oil: нефтепровод, нефть, напорн нефт, товарн нефт, oil, crude
  lining:
    "no": без, нет, не футер, не предусм, отсут, none, no, bare, unlined, uncoated, not lined, not coated
    "yes": >-
      эпокс, полимер, полиэтилен, полиурет, эмал, силикат, стеклоэмал, цемент, цпп, футер, порошк,
      лакокрас, антикор, с покрытием, с внутренним, заводск, epox, fbe, hdpe, poly, cement, lined, liner, coated,
      thin film, plastic
  side:
    internal: внутр, внт, вн, int, id, inner, inside
    external: наруж, нар, внеш, внш, ext, od, outer, outside, non int
  repair:  # the lesser first: «хомут до замены» is a clamp
    clamp: хомут, бандаж, чоп, clamp
    sleeve: муфт, композит, sleeve, composite, wrap, clock spring
    replaced: замен, катушк, перекладк, переуклад, вырез, replac, cut out, spool, relaid
    # Last, since a sleeve or a new piece is welded too.
    patch: завар, заплат, латк, наплав, завар до замен, заплат до замен, patch, welded, weld repair
  crossing:
    water: река, реку, реки, речк, р, руч, ручья, оз, дюкер, канал, водн, подводн, водоем, озер, болот, протока, пойма, river, creek, stream, lake, water
    road: дорог, автодорог, автомоб, а д, ж д, жд, железн, road, highway, rail
    no_crossing: нет, без, отсут, нет водн, без водн, водн отсут, no, none, false, no water, no road
    other: да, есть, овраг, коммуникац, yes, true
negations: не not non
whole_words: без нет none  # they begin other words: «Безымянный»
# From one of these to the end of its clause, a status tells of the past: «в работе после консервации».
past_words: ранее был была было после was formerly previously after
# Values of one fact that do not contradict each other.
compatible: [[gathering, oil]]

not_detected: >-
  н/о, н.о., н/об, н/обн, не обн, не обнаружено, не обнаружен, не обнаружены, отс, отсут, отсутств,
  отсутствует, отсутствуют, отсутствие, нпо, ниже предела обнаружения, nd, bdl, not detected, absent, nil
traces: следы, сл, trace, traces
not_measured: >-
  не нормируется, не предусмотрено сертификатом, не опр, не определялось, не определяли, не измерялось, нет замера, нет сведений, not measured, 00.00.0000,
  утерян, утеряны, утерян образец, образец утерян, потерян, утрачен, не извлечен, не извлекался,
  не установлен, lost, coupon lost, missing, not retrieved, not pulled
not_used: >-
  не применяется, не применялся, не используется, не подается, не закачивается, не дозируется,
  не ингибируется, не требуется, не предусмотрен, нет подачи, без ингибитора, без реагента, без ик, без,
  б/и, фон, not used, not applied, not treated, untreated, uninhibited, no inhibitor, no chemical, nil
less_than: <, <=, ≤, менее, меньше, не более, до, less than, below, up to
more_than: ">, >=, ≥, более, больше, свыше, не менее, more than, above, over"
about: ≈, ~, около, примерно, ок., about, approx
numbers:
  1: один одна одно one single
  2: два две two twin
  3: три three
  4: четыре four
  5: пять five
  6: шесть six
# "Ду200": the marks of a nominal size, and the outer diameter of steel pipe of that size, mm.
nominal_marks: Ду, DN, Dy, Dу
outer_diameters: {
  50: 57, 65: 76, 80: 89, 100: 114, 125: 133, 150: 159, 200: 219, 250: 273, 300: 325, 350: 377,
  400: 426, 500: 530, 600: 630, 700: 720, 800: 820, 1000: 1020, 1200: 1220, 1400: 1420}
# NPS: the outer diameter in inches (ASME B36.10M). From NPS 14 up it is the size itself.
nps_diameters: {
  "0.75": 1.05, "1": 1.315, "1.25": 1.66, "1.5": 1.9, "2": 2.375, "2.5": 2.875, "3": 3.5, "3.5": 4, "4": 4.5,
  "5": 5.563, "6": 6.625, "8": 8.625, "10": 10.75, "12": 12.75}
