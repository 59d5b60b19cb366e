# Exports of a known make, which are recognised whole. The user's own profile still wins.
#   signs    titles that such a table has, all of them
#   table    its kind, from `knowledge/records.yaml`
#   columns  what a title gives: a fact, a column of `columns.yaml`, or `unused`. A unit follows a
#            comma where the title has none or a wrong one. The first title that fits counts, and of two
#            columns for one fact the higher is preferred.
# `*` stands for any letters, and a group's title comes before its column's. Case and punctuation do
# not matter. A column that is not listed is read as in any other table.
makes:
  ois_register:
    label: {en: an OIS Pipe register, ru: реестр OIS Pipe}
    signs: ["*ID простого участка*", "Общие данные_D*", "Параметры перекачки_*"]
    table: register
    columns:
      "*_ID простого участка*": id
      "*_Наименование простого участка*": name
      "*_L простого участка*": length_m
      Общие данные_D, мм: outer_diameter_mm
      Общие данные_Толщина стенки*: wall_mm
      Общие данные_Дата ввода: commissioned
      Тип_Назначение*: service
      Тип_Рабочая среда: service
      Параметры перекачки_Qж*тыс*: liquid_flow_m3_day, km3/day
      Параметры перекачки_Qж*: liquid_flow_m3_day
      Параметры перекачки_Qн*: oil_flow_t_day
      Параметры перекачки_% обвод*: water_cut_volume_pct, %
      Параметры перекачки_Рнач*: pressure_start_mpa
      Параметры перекачки_Ркон*: pressure_end_mpa
      Материал_Наименование материала: steel
      Материал_*отбраковочная*: rejection_wall_mm
      Материал_Предел текучести, Н/мм2: yield_strength_mpa
      Материал_Временное сопротивление*: tensile_strength_mpa
      Внутреннее покрытие_Тип*: lining
      "*_Состояние эксплуатации простого участка": status
      "*_Состояние эксплуатации участка": status
      "*_Допустимое рабочее давление*": max_pressure_mpa
      "*переходы_Наименов*объекта": water_body
      "*переходы_*": unused  # a crossing's own pipe
      "*_Минимальная толщина стенки*": measured_wall_mm
      "*_Макс*глубина проникновения*": penetration
      "*_Дата проведения последне*": measured_on
      Ингибирование_Защищается: inhibited_now
      Ингибирование_*реагента: reagent_in_use
      Мониторинг*_Максимальная скорость коррозии*: corrosion_rate_mm_y
      Отказы*_Количество отказов с начала эксплуатации: failure_count
      # The rest of these groups. The rate of corrosion among the pumping figures is a model's, and
      # the pressures of the material and of the project are not the line's.
      Местонахождение_*: unused
      Тип_*: unused
      Общие данные_*: unused
      Данные *: unused
      Параметры перекачки_*: unused
      Материал_*: unused
      Проект_*: unused
      Внутренн*: unused
      Теплоизоляция_*: unused
      Наружное покрытие_*: unused
      Сварка_*: unused
      УЗТ*: unused
      Ревизия_*: unused
      Испытание_*: unused
      Ингибирование_*: unused
      Мониторинг*: unused
      Химизация*: unused
      "*отказ*": unused

  ois_regime:
    label: {en: an OIS Pipe regime, ru: технологический режим OIS Pipe}
    signs: [ID простого участка, Узел начала, "*жидкост*"]
    table: regime
    columns:
      "*коррози*": unused  # a model's
      "*скорость*": unused

  ois_daily_regime:
    label: {en: an OIS Pipe daily regime, ru: суточный режим OIS Pipe}
    signs: [simple_section_id, calc_date, p_start, watercut]
    table: regime
    columns:
      simple_section_id: id
      calc_date: date
      p_start_fact: pressure_start_mpa, atm
      p_end_fact: pressure_end_mpa, atm
      p_start: pressure_start_mpa, atm
      p_end: pressure_end_mpa, atm
      q: liquid_flow_m3_day, m3/day
      q_oil: oil_flow_t_day, t/day
      q_gas: gas_flow_m3_day, km3/day
      watercut: water_cut_volume_pct, %
      density_oil: oil_density_kg_m3, kg/m3
      length: length_m, m
      d_mm: outer_diameter_mm, m
      "*": unused  # the model's results, its rate of corrosion among them

  ois_survey:
    label: {en: an OIS Pipe wall survey, ru: толщинометрия OIS Pipe}
    signs: [ID контрольной точки, ID замера]
    table: surveys
    columns:
      ID контрольной точки: point
      Адрес от начала участка_1: distance_m, m
      Адрес от начала участка: distance_m, m
      start_distance: distance_m, m
      residual_wall_thickness: measured_wall_mm, mm
      Номер точки: unused  # counted anew in each stretch
      Номер контролируемого участка: unused
      ID замера: unused

  ois_coupons:
    label: {en: an OIS Pipe coupon log, ru: журнал образцов OIS Pipe}
    signs: [Simple Section ID, UKK Number]
    table: coupons
    columns:
      Simple Section ID: id
      Protected Simple Section Name: name
      Sample Removal Date: date
      Exposure Time*: exposure_days, days
      "*Corrosion Rate by*": corrosion_rate_mm_y, mm/y
      Corrosion Inhibitor Grade: reagent_in_use
      H2O: water_cut_volume_pct, %
      pH: ph
      Ca2+: calcium_mg_l, mg/l
      Cl-: chloride_g_l, mg/l
      HCO3-: bicarbonate_mg_l, mg/l
      CO2 in Water Phase: co2_mg_l, mg/l
      O2: oxygen_mg_l, mg/l
      H2S: h2s_mg_l, mg/l
      SVB Cell Content: bacteria_per_ml, cells/ml
      "*": unused  # the pipe's size and flow are those of the day

  ois_coupons_ru:
    label: {en: an OIS Pipe coupon log, ru: журнал образцов OIS Pipe}
    signs: [ID простого участка, "*УКК*", "*экспозици*"]
    table: coupons
    columns:
      "*скорость коррозии по гравиметрии": corrosion_rate_mm_y, mm/y
      "*образца*стал*": unused
      "*металла образца*": unused
      Номер точки: unused

  ois_in_line:
    label: {en: an OIS Pipe in-line listing, ru: результаты ВТД из OIS Pipe}
    signs: [Residual Wall Thickness, Defect Depth in %, Feature Number]
    table: surveys
    columns:
      id: id
      date: date
      Distance: distance_m, m
      Wall Thickness: wall_mm, mm
      Residual Wall Thickness: measured_wall_mm, mm
      Defect Depth in %: defect_depth_pct, %
      Feature Length: defect_length_mm, mm
      "*": unused

  inspection_viewer:
    label: {en: an InspectionViewer listing, ru: результаты ВТД в формате InspectionViewer}
    signs: [DistOd, TypeObject, Depth_max]
    table: surveys
    columns:
      DistOd: distance_m, mm
      Depth_max: defect_depth_pct, %  # on a change of wall it is the wall, and such rows are no defects
      Length: defect_length_mm, mm
      "*": unused

# What a row of an in-line listing is, in phrases as in `values.yaml`. A row with a depth is a loss
# of metal unless it is a dent or a change of wall.
features:
  loss: metal loss, corrosion, corr, cluster, pit, потер металл, коррози, язв, каверн, питтинг
  dent: dent, denp, denk, denc, ovality, wrinkle, buckle, вмятин, гофр, овальност
  crack: crac, scc, трещин, крн
  wall_change: wall change, thickness change, wt change, изменени толщин
  sleeve: sleeve, composite wrap, clock spring, муфт
  other: >-
    weld, girth, gw, bend, valve, tee, flange, tap, marker, agm, casing, support, шов, шва, стык, отвод,
    кран, задвижк, тройник, фланец, маркер, кожух, патрон, anom, аномали
