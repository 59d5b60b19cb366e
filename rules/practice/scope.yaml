format: 1
ruleset: scope
title: {en: Whether the standard covers the line, ru: Применим ли РД к трубопроводу}
topics: [protection, inhibitor, wall, diameter, rivulet]
order: 2
policy: first
rules:
  - id: scope.not-steel
    source: &own "own:scope"
    when: [not made_of_steel]
    then: {standard_scope: not_steel}
    say:
      en: The pipe is not steel ({steel}), so neither its corrosion nor its strength is judged here. Follow its maker's limits, and watch its steel fittings and joints.
      ru: Труба не стальная ({steel}), её коррозия и прочность здесь не оцениваются. Соблюдайте ограничения изготовителя и следите за стальными фитингами и стыками.
    brief: {en: "Not steel ({steel}), so not judged", ru: "Не сталь ({steel}), не оценивается"}
  - id: scope.idle
    source: *own
    when: [status is known, status == idle]
    then: &idle {standard_scope: idle}
    say: &preserve
      en: The line is idle, and the standard's rate is for flowing lines. Standing water still corrodes it, so drain or preserve it, and measure the wall before it restarts.
      ru: Трубопровод простаивает, а скорость по РД относится к работающим. Стоячая вода его разрушает, поэтому освободите или законсервируйте его и замерьте стенку перед пуском.
    brief: {en: Idle; drain or preserve it, ru: Простаивает; законсервировать}
  - id: scope.other-service
    source: *own
    when: [service is known, "service in [water, gas]"]
    then: {standard_scope: other_service}
    say:
      en: The line carries {service}, and the standard is for well fluid, so no rate is estimated. It still corrodes; follow it by wall surveys and coupons.
      ru: Среда — {service}, а РД относится к продукции скважин, поэтому скорость не рассчитана. Коррозия возможна; следите за ней по замерам стенки и образцам.
    brief: {en: "Carries {service}; no rate is estimated", ru: "Среда — {service}; скорость не оценена"}
  - id: scope.no-flow
    source: *own
    when: [no_flow]
    then: *idle
    say: *preserve
    brief: {en: Idle; drain or preserve it, ru: Простаивает; законсервировать}
  - id: scope.lined
    source: *own
    when: [lining is known, lining]
    then: {standard_scope: lined}
    say:
      en: The pipe is lined, and the standard's rate is for bare steel. Watch the welded joints and any damage to the lining, by wall surveys there.
      ru: Труба с внутренним покрытием, а скорость по РД относится к незащищённой стали. Следите за сварными стыками и повреждениями покрытия, замеряя там стенку.
    brief: {en: Lined; watch its joints, ru: С покрытием; следить за стыками}
  - id: scope.dry
    source: *own
    when: [dry_oil]
    then: {standard_scope: dry}
    say:
      en: With at most {dry_water_cut} water the oil counts as dry, so no rate is estimated. Watch the water cut, and the wall at low spots where traces of water gather.
      ru: При обводнённости до {dry_water_cut} нефть считается безводной, скорость не рассчитана. Следите за обводнённостью и за стенкой в низинах, где копятся остатки воды.
    brief: {en: Dry oil; watch the water cut, ru: Сухая нефть; следить за водой}
  - id: scope.covered
    source: *own
    then: {standard_scope: covered}
examples:
  - {given: {steel: стеклопластик, status: idle}, expect: {standard_scope: not_steel, pipe_verdict: out_of_scope}}
  - {given: {status: idle, service: water}, expect: {standard_scope: idle, corrosion_rate_mm_y: none}}
  - {given: {service: gas, liquid_flow_t_day: 0}, expect: {standard_scope: other_service, protection_case: none}}
  - {given: {liquid_flow_m3_day: 0}, expect: {standard_scope: idle}}
  - {given: {lining: yes, corrosion_rate_mm_y: 0.1}, expect: {standard_scope: lined, corrosion_rate_mm_y: 0.1}}
  - {given: {water_cut_pct: 1}, expect: {standard_scope: dry}}
  - {given: {water_cut_pct: 1.01, service: oil, liquid_flow_t_day: 1}, expect: {standard_scope: covered}}
