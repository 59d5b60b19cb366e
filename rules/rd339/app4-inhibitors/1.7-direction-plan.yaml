format: 1
ruleset: direction_plan
kind: direction
title: {en: The protection plan of a direction, ru: План защиты направления}
order: 10
policy: collect
rules:
  - id: plan.reagent
    source: "rd339:app4.1.7"
    when: [reagent is known, reagent_role != bactericide]
    say:
      en: >-
        Use one reagent on this direction. The best that fits {protected_segments} is
        {planned_treatments}[[: {reagent_t_y}]][[, costing {quoted_reagent_cost} {price_currency}]].
      ru: >-
        Применяйте на направлении один реагент. Лучший из подходящих для
        {protected_segments}: {planned_treatments}[[, {reagent_t_y}]][[ на {quoted_reagent_cost}
        ({price_currency})]].
    brief: {en: "Use {planned_treatments}[[: {reagent_t_y}]]", ru: "Применять {planned_treatments}[[: {reagent_t_y}]]"}
  - id: plan.provisional
    source: "rd339:app4.1.7"
    detail: yes
    when: [plan_provisional]
    warn:
      en: The plan stands only on the provisos listed with its segments.
      ru: План действителен только при оговорках, указанных у его участков.
  - id: plan.blocked
    source: "rd339:app4.1.7"
    when: [blocking_segments is not empty]
    say:
      en: No one reagent fits all of {protected_segments}; {blocking_segments} prevent it. Change their flow or remove what excludes the reagent, and do not mix reagents.
      ru: Ни один реагент не подходит сразу для {protected_segments}; мешают {blocking_segments}. Измените их режим или устраните причину исключения; реагенты не смешивайте.
  - id: plan.undecided
    source: "rd339:app4.1.7"
    when: [undecided_segments is not empty]
    say:
      en: No reagent can be chosen for the direction until {undecided_segments} have the data that they lack.
      ru: Реагент для направления не выбрать, пока не хватает данных по участкам {undecided_segments}.
  - id: plan.nothing-to-inhibit
    source: "rd339:app4.1.1"
    when: [protected_segments is empty]
    say: {en: No segment of this direction calls for a new inhibitor., ru: Нового ингибирования ни одному участку направления не требуется.}
  - id: plan.dosing-units
    source: "rd339:app4.2.4"
    when: [dosing_units > 0]
    say:
      en: Set dosing units at {dosing_rates}[[; {unit_rate_l_h} in all]].[[ At {anticorrosive_points} the flow is anticorrosive, so inject before the choke or into two or three watery wells' flowlines.]]
      ru: Поставьте дозирующие установки в точках {dosing_rates}[[; всего {unit_rate_l_h}]].[[ В точках {anticorrosive_points} режим антикоррозионный, вводите перед штуцером или в выкидные линии двух-трёх обводнённых скважин.]]
  - id: plan.lengths-unknown
    source: "rd339:app4.2.4"
    when: [reagent is known, branch_length_m is not known]
    warn:
      en: Some lengths are unknown, so the feeds are not placed, and the tonnes may be too low.
      ru: Известны не все длины, поэтому точки ввода не расставлены, а расход может быть занижен.
  - id: plan.bactericide
    source: "rd339:app4.1.3"
    when: [bactericide_segments is not empty]
    readings: bacteria_and_inhibitor
    say:
      en: It does not kill the bacteria in {bactericide_segments}, so add {bactericide} between its doses[[, {bactericide_t_y}]], at extra cost. Test first that the two mix.
      ru: Бактерии на {bactericide_segments} он не подавляет, поэтому между его дозами подавайте {bactericide}[[, {bactericide_t_y}]], сверх этих затрат. Сначала проверьте совместимость.
  - id: plan.booster
    source: "rd339:app4.2.11"
    detail: yes
    when: [booster_pad is known]
    say:
      en: For a surer dose near {collection_point}, you may top it up through a well of pad {booster_pad}, which ties in within {booster_distance}. The tonnes leave that out.
      ru: Для надёжности вблизи {collection_point} можно подкачивать ингибитор через скважину куста {booster_pad}, врезанного не далее {booster_distance}. В расход это не входит.
  - id: plan.annulus
    source: "rd339:app4.3.14"
    when: [injection_pads is not empty]
    say:
      en: Treat pads {injection_pads} in that order, all within 1 to 2 days. Each pad's result gives its wells and its mass.
      ru: Обрабатывайте кусты {injection_pads} в этом порядке, все за 1–2 суток. Скважины и масса указаны в результатах по кустам.
  - id: plan.pads-far-apart
    source: "rd339:app4.3.6"
    when: [widest_pad_spacing_m > most_pad_spacing]
    warn:
      en: The inhibitor travels up to {widest_pad_spacing_m} from an injection pad, where {most_pad_spacing} is advised. No pad ties in sooner; check the residual inhibitor there.
      ru: Ингибитор проходит от куста закачки до {widest_pad_spacing_m} при рекомендуемых {most_pad_spacing}. Ближе врезок нет; контролируйте там остаток ингибитора.
  - id: plan.separation
    source: "rd339:app4.1.8"
    readings: separation
    when: [inhibitor_in_water_mg_l > separation_limit]
    say:
      en: While dosing, the water at {collection_point} may hold {inhibitor_in_water_mg_l} of inhibitor, over the limit of {separation_limit}.[[ Dosing the units in turn brings it to {in_turn_mg_l}.]][[ Dose in turn, and dilute it with {diluting_water_m3_day} of other water.]]
      ru: При дозировании в воде на {collection_point} может быть {inhibitor_in_water_mg_l} ингибитора при пределе {separation_limit}.[[ Поочерёдная работа установок снизит это до {in_turn_mg_l}.]][[ Дозируйте по очереди и разбавляйте другой водой, {diluting_water_m3_day}.]]
  - id: plan.separation-briefly
    source: "rd339:app4.1.8"
    detail: yes
    when: [injection_pads is not empty, inhibitor_in_water_mg_l is known]
    say:
      en: Just after an injection through a well the limit at separation may be exceeded briefly, up to {brief_excess} times.
      ru: Сразу после закачки через скважину предел на сепарации можно кратко превысить, до {brief_excess} раз.
  - id: plan.separation-met
    source: "rd339:app4.1.8"
    detail: yes
    when: [inhibitor_in_water_mg_l <= separation_limit]
    say:
      en: The water at {collection_point} holds {inhibitor_in_water_mg_l} of inhibitor at the planned doses, within the limit of {separation_limit}.
      ru: При плановых дозах в воде на {collection_point} {inhibitor_in_water_mg_l} ингибитора при пределе {separation_limit}.
  - id: plan.control-point
    source: "rd339:2.11"
    detail: yes
    say:
      en: >-
        Put a control point at the end of {last_segment}: two upright valved nozzles with probes,
        on level pipe 60 to 100 m or more from tie-ins and bends. Sample the bottom quarterly.
      ru: >-
        Оборудуйте контрольную точку в конце {last_segment}: два вертикальных вантуза с задвижками
        и зондами на горизонтальном участке не ближе 60–100 м от врезок и поворотов. Пробы с низа
        трубы берите раз в квартал.
  - id: plan.regimes-alternate
    source: "rd339:2.10.2"
    when: [stage == design, regime_breaks is not empty]
    say:
      en: "This layout is not allowed: anticorrosive {regime_breaks} drain into corrosive segments. Bring the segments below them under the critical bore."
      ru: "Такая схема недопустима: за антикоррозионными участками {regime_breaks} идут коррозионные. Уменьшите диаметр участков ниже по потоку до критического."
  - id: plan.only-biocide
    source: "rd339:app4.1.7"
    when: [reagent_role == bactericide]
    say:
      en: No corrosion inhibitor fits all of {protected_segments}, and {planned_treatments} only kills bacteria. Add an inhibitor once you remove what `explain --why-not` shows in its way.
      ru: Ни один ингибитор коррозии не подходит для всех участков {protected_segments}, а {planned_treatments} лишь подавляет бактерии. Добавьте ингибитор, устранив то, что покажет `explain --why-not`.
examples:
  - given: {reagent: ik-5m, plan_provisional: yes, dosing_units: 2, booster_pad: K1, inhibitor_in_water_mg_l: 101}
    fires: [plan.reagent, plan.provisional, plan.dosing-units, plan.booster, plan.separation, plan.control-point]
  - {given: {blocking_segments: [A], undecided_segments: [B]}, fires: [plan.blocked, plan.undecided]}
  - {given: {protected_segments: []}, fires: plan.nothing-to-inhibit}
  - {given: {injection_pads: [K1], widest_pad_spacing_m: 3001, inhibitor_in_water_mg_l: 100}, fires: [plan.annulus, plan.pads-far-apart, plan.separation-met, plan.separation-briefly]}
  - {given: {stage: design, regime_breaks: [A]}, fires: plan.regimes-alternate}
  - {given: {reagent: snpkh-1002}, fires: plan.only-biocide, silent: plan.reagent}
  - {given: {reagent: corexit-7798, bactericide_segments: [A]}, fires: [plan.bactericide, plan.lengths-unknown]}
