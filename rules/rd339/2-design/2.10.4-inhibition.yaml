format: 1
ruleset: design
title: {en: Inhibition of a line in design, ru: Ингибирование проектируемого участка}
topics: [protection, inhibitor]
order: 4
applies: [stage == design, standard_scope == covered]
policy: unique
rules:
  - id: design.fast
    source: "rd339:2.10.4"
    readings: half_millimetre
    when: [corrosion_rate_mm_y > high_corrosion_rate]
    then: {inhibition: as_fallback}
    say:
      en: This segment would corrode at {corrosion_rate_mm_y}. Design inhibition for it, unless a change of size or load brings the rate down.
      ru: Скорость коррозии участка составит {corrosion_rate_mm_y}. Закладывайте ингибирование, если её не снизит другой диаметр или загрузка.
    brief: {en: "Would corrode at {corrosion_rate_mm_y}[[; size it as {standard_pipe}]]", ru: "Скорость будет {corrosion_rate_mm_y}[[; труба {standard_pipe}]]"}
  - id: design.moderate
    source: "rd339:2.10.4"
    readings: half_millimetre
    when: [corrosion_rate_mm_y >= low_corrosion_rate, corrosion_rate_mm_y <= high_corrosion_rate]
    then: {inhibition: if_economic}
    say:
      en: This segment would corrode at {corrosion_rate_mm_y}. Let a cost study decide on inhibition.
      ru: Скорость коррозии участка составит {corrosion_rate_mm_y}. Вопрос об ингибировании решите расчётом затрат.
    brief: {en: "Would corrode at {corrosion_rate_mm_y}[[; size it as {standard_pipe}]]", ru: "Скорость будет {corrosion_rate_mm_y}[[; труба {standard_pipe}]]"}
  - id: design.slow-clean
    source: "rd339:2.10.4"
    readings: field_and_segment
    when: [corrosion_rate_mm_y < low_corrosion_rate, not bacteria, not h2s, not oxygen]
    then: {inhibition: not_required}
    say:
      en: At {corrosion_rate_mm_y}, with no bacteria, H2S or oxygen, this segment needs no protection of its own.
      ru: При {corrosion_rate_mm_y} без бактерий, H2S и кислорода этому участку отдельная защита не нужна.
  - id: design.slow-tainted
    source: "rd339:2.10.4"
    readings: no_exemption
    when: [corrosion_rate_mm_y < low_corrosion_rate, bacteria or h2s or oxygen]
    then: {inhibition: review}
    say:
      en: The calculated rate is only {corrosion_rate_mm_y}, but it ignores bacteria, H2S and oxygen, and one of them is present. Have a specialist review the need for inhibition.
      ru: Расчётная скорость всего {corrosion_rate_mm_y}, но она не учитывает бактерии, H2S и кислород, а что-то из них есть. Нужен разбор специалиста об ингибировании.
examples:
  - {given: {stage: design, corrosion_rate_mm_y: 0.51}, expect: {inhibition: as_fallback}}
  - {given: {stage: design, corrosion_rate_mm_y: 0.5}, expect: {inhibition: if_economic}}
  - {given: {stage: design, corrosion_rate_mm_y: 0.2, bacteria: no, h2s: no, oxygen: no}, expect: {inhibition: not_required}}
  - {given: {stage: design, corrosion_rate_mm_y: 0.2, h2s: yes}, expect: {inhibition: review}}
  - {given: {stage: design, corrosion_rate_mm_y: 0.2, h2s: no}, expect: {inhibition: unknown}}
