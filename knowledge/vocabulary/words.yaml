# The words of column headers, by the notion that they stand for. `columns.yaml` is written in
# these notions. A key of several notions gives them all: Qж is flow and liquid.
# Case, ё, look-alike letters and endings do not matter. A hyphen joins up to three words, which
# a header may part by anything. A word cut to four letters or more is known if all such mean the same.
words:
  # Words that change nothing
  plain: >-
    of the for by in on at per and a as yes true false в во на по при для с со и из за к у да нет
    value values level значение величина показатель total общий общ суммарный всего
    через тр о об проведения выполнения det хим химический силами
    последний-месяц посл-месяц
  out_of: от
  pipe: pipe pipes piping main mains watermain watmain pip flowline труба трубы трубный
  pipe pipeline: pipeline трубопровод тр-д тр-да нефтепровод водовод
  segment: segment seg section sect участок участка уч уч-ка уч-к
  simple: simple простой protected защищаемый
  line: line circuit линия линейный лин
  asset: asset facility fac объект
  parent: основной parent
  group: >-
    сеть network данные data сведения параметры характеристика характеристики паспортизация свойства состав результаты
    условия информация технические технологические физико-химические ионный general properties parameters
    details attributes info conditions results composition
  regime: режим техрежим regime

  # Names and numbers
  id: id ид идентификатор код code identifier uid шифр
  tag: tag тег
  inventory: inventory inv инв инвентарный
  registration: registration reg регистрационный рег учетный
  name: name наименование название наим имя обозначение
  number: no num nr number номер ном-р n
  in_order: п/п пп порядковый row
  count: count qty quantity количество кол-во кол число
  type: type kind nature вид тип характер исполнение
  present: наличие presence has is
  node: node узел узла junction пункт
  point: point точка тчк т-ка cml tml сечение шурф bellhole bell-hole
  place: place location loc место мест source
  well: well скважина скв
  pad: pad куст кустовая
  start: start frm begin beg beginning inlet upstream us from начало нач вход вх откуда
  initial: initial начальный
  end: end outlet downstream ds to конец конца конечный кон выход вых куда окончание

  # Qualifiers
  actual: actual fact current фактический факт ф текущий тек
  measured: measured meas reading measurement измер замер замеренный изм-я измеренный измерение изм
  residual: residual remaining rem остаточный ост
  nominal: nominal reference specified nom номинальный ном номин original orig исходный первоначальный паспортный паспорт исх
  papers: исполнительный документация доку-ии док-ии док
  project: проектный проект
  design: design расчетный расч calculated calc
  modelled: model modelled modeled simulated estimated модель модельный оценочный
  rating: rating rated certificate cert сертификат
  assessment: assessment evaluation
  computing: расчета
  least: минимальный мин наименьший миним lowest least
  min: min minimum
  max: max maximum peak максимальный макс наибольший highest
  mean: mean avg average средний ср средн среднее
  daily: daily суточный среднесуточный
  allowed: allowable allowed permitted permissible licensed допустимый допускаемый доп разрешенный разр предельный предельно
  least allowed: минимально
  max allowed: максимально
  rejection: rejection reject retirement retire scrap required req отбраковочный отбраковка отбр отб браковочный критический
  working: working operating operational oper op work рабочий раб эксплуатационный
  outer: outer outside external out ext наружный нар наруж внешний внеш
  inner: inner inside internal int внутренний внутр вн
  gauge: gauge избыточный изб
  absolute: absolute abs абсолютный абс
  volume: volume volumetric vol объем объемный
  mass: mass weight масса массовый весовой вес
  standard: standard std stock-tank dead стандартный ст-усл с-у пов-усл поверхностный пов дегазированный сепарированный разгазированный обезвоженный
  last: last latest последний посл
  next: next due следующий след очередной
  previous: previous base prev prior предыдущий предшествующий
  planned: регламент регламентный plan planned target recommended potential forecast predicted норма нормативный план плановый планируемый projected alert рекомендуемый потенциальный потенциал прогноз прогнозный ожидаемый теор теоретический прирост назначенный гарантийный
  without: without без uninhibited
  background: background blank baseline фоновый фон
  with: with
  before: before до
  after: after после
  test: test hydrotest испытание гидроиспытание испытательный исп опрессовка пробное
  reservoir: reservoir formation пласт пластовый пл
  downhole: >-
    bottom-hole downhole bhp забойный забой заб annulus затрубное затруб затр буферное буф
    устьевое устье wellhead whp thp chp прием intake статический
  of_well: приемистость закачка нефтенасыщенный уровень проницаемость горизонт скин injectivity permeability
  tubing: tubing casing choke нкт колонна эк э/к шт-р dшт штуцер насос pump эцн
  crossing: crossing переход пересечение пересекаемый преграда
  sleeve: sleeve футляр кожух патрон
  fitting: >-
    valve flange elbow bend fitting tee арматура задвижка фланец отвод тройник деталь
    component опора
  element: element элемент
  insulation: insulation изоляция теплоизоляция изоляционный
  ambient: ambient air soil ground воздух окружающий грунт почва
  drop: drop loss differential перепад потери потеря убыль
  drop wear: износ wear
  thinning: thinning wastage утонение

  # The pipe
  length: length len long протяженность протяж длина l lgth shape-length shape-len shape-leng
  diameter: diameter diam dia диаметр диам д d ø ⌀
  outer diameter: od dн
  inner diameter: dвн bore
  diameter nominal: dn ду dу
  nps: nps nominal-pipe-size
  conditional: условный усл
  size: size типоразмер размер сортамент dxs
  thickness: thickness thick thk толщина толщ тол-на s δ
  wall: wall стенка стенки
  wall thickness: wt wallthk
  wall thickness nominal: nwt sн
  steel: steel сталь ст-ль
  material: material mat matl materl материал metal металл
  grade: grade марка
  class: class класс группа
  strength: strength stress прочность
  yield: yield smys текучесть σт
  tensile: tensile uts smts ultimate временное-сопротивление временное-сопротивление-разрыву σв
  limit: предел
  coating: coating concrete coat покрытие покр
  inner coating: lining lined liner футеровка вкп
  protection: protection prot protec защита защищается антикоррозионный
  status: status state sost состояние статус сост lifecycle
  purpose: purpose назначение
  service: service эксплуатация экспл эксп служба
  medium: medium fluid product substance commodity среда продукт флюид
  carried: transported транспортируемый перекачиваемый перекачка транспорт
  strings: нитка ниток parallel параллельных

  # Time
  date: date dt дата
  year: year yr год лет
  month: month месяц
  time: time duration period время продолжительность длительность период
  days: days day сутки суток сут дней дни
  term: срок life ресурс
  age: age возраст наработка
  commissioning: commissioning commissioned commission in-service startup ввод введен пуск
  installed: install installed installation inst instl
  built: built строительный constructed construction const laid lay строительство постройка укладка прокладка монтаж
  placed: установка постановка
  date placed: date-in in-date
  date removed: date-out out-date
  removed: removal removed retrieval retrieved pulled pull извлечение снятие
  survey: >-
    survey inspection inspected insp ut utm ndt ili run узк нк лнк рев диагностика диагностирование узт втд толщинометрия
    обследование ревизия пропуск прогон эпб освидетельствование
  control: контроль контрольный контролируемый осмотр control
  sample: sample sampled sampling collected collection проба отбор опробование
  analysis: analysis lab хал фхс анализ лабораторный
  coupon: coupon образец образца свидетель оск укк ukk
  exposure: exposure exposed экспозиция выдержка
  failure: failure failed break leak incident rupture отказ авария порыв инцидент утечка разгерметизация
  failures: failures breaks leaks incidents leak-events failure-events отказы порывы
  event: event
  found: detected reported occurred occurrence discovered обнаружение возникновение
  cause: cause reason причина
  apparent: apparent primary root установленная
  repair: repair ремонт
  works: вид-работ виды-работ тип-работ выполненные-работы наименование-работ work-done work-performed принятые-меры
  completed: completed completion
  date works: дата-работ дата-выполнения-работ дата-проведения-работ
  act: акт
  remedy: ликвидация устранение
  repaired: repaired отремонтирован устранен
  replacement: replacement replace замена
  cost: cost price стоимость затраты цена ущерб
  defect: defect feature anomaly flaw pit pitting особенность дефект язва язвенный аномалия питтинг локальный каверна раковина поражение повреждение
  axial: axial
  side: side id-od od-id int-ext ext-int internal-external сторона поверхность
  distance: >-
    distance dist odometer odometr wheel-count log-dist log-distance abs-dist abs-distance absolute-distance
    ili-wheel-count ili-distance ili-odometer ili-chainage
    расстояние дистанция одометр адрес
  distance station: chainage station stationing sta пикет пикетаж пк
  water_body: река ручей водоем водоток водная-преграда водной-преграды водный-объект водного-объекта вод-объекта river creek waterbody watercourse

  # Flow
  flow: flow flowrate throughput q расход дебит добыча производительность production prod
  rate: rate
  span: long-term short-term долгосрочный краткосрочный
  flow liquid: vж qж qжид qжидк qzh ql debliq blpd bfpd
  flow oil: qн qo qn bopd deboil
  flow gas: qг qg debgas
  flow water: qв qw bwpd
  liquid: liquid liq gross жидкость жидк жидк-ть жид ж жидкий
  oil: oil crude нефть нефт
  gas: gas газ газовый газовой
  water: water wat вода водный
  water formula: h2o
  produced: produced associated natural природный попутный попутно добываемый подтоварная продукция
  phase: phase фаза
  mixture: mixture mix смесь эмульсия
  stream: stream поток
  cut: cut
  w: w
  water cut: watercut wc wct bsw bs-w обводненность обводн обвод обв обв-ть
  factor: factor ratio фактор
  gas factor: gor гф
  gas content: газосодержание
  pressure: pressure press pres давление давл дав p
  max allowed pressure: maop mop mawp
  pressure end: pк
  pressure mean: рср
  temperature mean: тср
  saturation: saturation sat bubble bubble-point насыщение нас насыщ
  pressure line: рл
  pressure design: pdesign
  pressure conditional: ру
  temperature: temperature temp температура темп темп-ра т-ра
  t: t
  density: density dens rho плотность плотн плот пл-ть плот-ть удельный-вес уд-вес ρ
  density oil: ρн
  density water: ρв
  density gas: ρг
  relative: relative относительный отн
  viscosity: viscosity visc вязкость вязк вяз-ть вязк-ть в-ть μ
  viscosity oil: μн
  dynamic: dynamic динамический дин
  kinematic: kinematic кинематический кин
  tension: tension натяжение
  interface: interfacial surface межфазное
  lift: lift способ
  method: method метод

  # Water and corrosion
  content: content contnt concentration conc процент содержание содерж сод сод-е сод-ие конц-ия конц-я концентрация конц доля
  dissolved: dissolved free растворенный раств свободный
  molar: mol mole molar моль мол мольный мольн молярный
  partial: partial парциальный парц
  ion: ion ион анион катион
  chloride: chloride chlorine cl хлорид хлор
  bicarbonate: bicarbonate bicarb hydrocarbonate hydrogen-carbonate hco3 гидрокарбонат бикарбонат
  calcium: calcium ca ca2 кальций
  ph: ph водородный potential-of-hydrogen
  h2s: h2s hydrogen-sulphide hydrogen-sulfide сероводород
  co2: co2 c02 carbon-dioxide углекислый-газ углекислого-газа углекислота диоксид-углерода диоксида-углерода двуокись-углерода
  oxygen: oxygen o2 кислород
  bacteria: bacteria srb svb свб бактерии сульфатвосстанавливающие сульфатредуцирующие sulphate-reducing sulfate-reducing
  cells: cell клеток клетки планктонные planktonic зараженность
  corrosion: corrosion corr коррозия корр кор коррозионный
  speed: velocity скорость ск-ть скор v
  corrosion rate: general-rate uniform-rate cr ltcr stcr vкор vкорр
  gravimetry: gravimetry gravimetric гравиметрия гравиметрический er lpr
  inhibitor: inhibitor reagent chemical ингибитор реагент ик химреагент
  inhibited: inhibited inhibition ингибирование ингибируется
  used: used applied применяемый используемый удельный
  dose: dose dosage dosing доза дозировка
  effect: effect efficiency эффект эффективность защитный protective

  # Things that operators record and no rule reads
  other_solute: >-
    mg mg2 magnesium магний na sodium натрий potassium калий so4 so42 sulphate sulfate сульфат co3
    co32 carbonate карбонат fe fe2 fe3 iron железо ba ba2 barium барий sr sr2 strontium стронций
    br бром йод бор mn марганец no3 nh4 минерализация mineralization salinity tds соленость
    жесткость hardness щелочность alkalinity квч примеси мехпримеси tss solids impurities
    нефтепродукты соли солей парафин смолы асфальтены сера уоб тб сулин сулину conductivity
  organisation: >-
    месторождение м-е field oilfield цех цднг нгду предприятие организация площадка site район
    область субъект-рф регион region district city country county operator owner company licensee собственник
    дочернее общество заказчик подрядчик бригада завод изготовитель manufacturer исполнитель inspector фио подпись
  remark: >-
    примечание комментарий описание заключение рекомендации мероприятие приказ протокол
    note remark comment description notes
  position: >-
    координаты широта долгота альтитуда высота отметка
    положение ориентация угол latitude longitude lat lon
    elevation altitude position orientation angle clock address street geometry z
  x: x
  accounting: >-
    балансовый инвентаризация амортизация бухучету бух гост ту псд
    objectid globalid fid создание изменение удаление created edited updated modified
  category: category категория zone
  depth: depth глубина глуб
  penetration: penetration проникновение
  burial: burial cover bury заложение залегание
  extent: width ширина площадь area шероховатость roughness
  weld: weld joint seam сварка сварной шов шва швов соединение стык
  direction: direction направление
  burst: burst разрушающее safe безопасное psafe pburst b31g rstreng dnv
  upkeep: реконструкция очистка разлив бездействие ремонтируемый spill cleaning pigging
  tool: tool erf rpr ovality овальность reduction
  not_loss: dent вмятина гофр tolerance magnetization
  frequency: frequency частота удельная-аварийность аварийность

# The endings that a word may take.
endings: >-
  s es а я ы и у ю е о ь й ой ей ом ем ам ям ах ях ов ев ами ями ый ий ая яя ое ее ые ие ого его ому
  ему ым им ых их ую юю ью ия ии ию ием ией
# A symbol may be written together with a word: Рраб, Sотб, Тпл.
symbols: p q d s t l v ρ μ δ
# Notions that are told by their form.
patterns:
  plain: '(dd|дд|mm|yyyy)[./-](mm|мм|dd)[./-](y+|г+|dd)'
  at_20: '(при|at|@)\s*(t\s*=?\s*)?20\s*(°|0|о|o|deg)?\s*[cс]?(?!\w)'
  at_temperature: '(при|at|@)\s*(t\s*=?\s*)?\d{1,3}\s*(°|о|o|deg)?\s*[cсf](?!\w)'
  clock: '(?<![\w/])(\d|0\d|1[0-2])\s*(ч|час\w*|h|o.?clock|:00)(?![\w/])|(?<!\w)(0|90|180|270)\s*°(?!\s*[cс])'
  numeral: '(?<![\w.,*^])\d(?![\w.,])(?=\s*($|[(\[]))|(?<![\w.,*^])\d(?=,\s)'
# What a unit says where the header names no quantity: "Нефти, т/сут", "В начале, атм".
# Each is a key of `knowledge/units.yaml`, or what units there measure.
implied:
  flow: kg/s m**3/s
  density: kg/m3 g/cm3 t/m3
  pressure: Pa
  viscosity: Pa*s m**2/s
  temperature: C
  thin: mm in mil
  inches: in
  dosed: g/m3 ppm
  long: m km ft
  per_oil: m**3/kg m**3/m**3
  content: "%"
  speed: mm/y mpy
# Any column may hold these notions.
free: wear formula plain pipeline pipe segment simple group
# Words before "_" name a group of columns if this notion is among them, or if all are known and
# not in Latin letters. Its unknown words and these notions are passed over; any other notion still
# qualifies the column.
grouping: group
passed_over: >-
  length count regime nominal analysis accounting organisation material steel type status carried
  built service purpose medium place position name
# An unread column with one of these sets of notions may bear on safety.
safety: >-
  thickness, wall, t thin, pressure, date survey, date measured, date control, year survey, depth defect,
  depth corrosion, depth thin, depth content, drop material, drop thin, wear, thinning, defect content,
  rate speed, rate corrosion, speed corrosion, rate coupon
