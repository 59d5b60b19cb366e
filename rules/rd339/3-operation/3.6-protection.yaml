format: 1
ruleset: operation
title: {en: Protection of a line in operation, ru: Защита действующего трубопровода}
topics: [protection, inhibitor]
order: 3
applies: [stage == operation, standard_scope == covered]
policy: unique
rules:
  - id: operation.corrosive-fast
    source: "rd339:3.6.1"
    readings: half_millimetre
    when:
      - regime == corrosive
      - corrosion_rate_mm_y >= high_corrosion_rate
    then: {protection_case: "3.6.1", inhibition: as_fallback}
    say:
      en: >-
        Protect this line: water settles out[[ (ω = {regime_ratio})]] and corrodes it at
        {corrosion_rate_mm_y}. If you can, raise its load[[ above {anticorrosive_flow_t_day}]], by
        tying in pads or shutting a parallel line. Inhibit if the flow stays stratified.
      ru: >-
        Участок нужно защищать: вода отделяется[[ (ω = {regime_ratio})]], скорость коррозии
        {corrosion_rate_mm_y}. Если можно, поднимите загрузку[[ выше {anticorrosive_flow_t_day}]]:
        подключите кусты или отключите параллельную нитку. Если поток останется расслоенным,
        ингибируйте.
  - id: operation.corrosive-moderate
    source: "rd339:3.6.2"
    when:
      - regime == corrosive
      - corrosion_rate_mm_y >= low_corrosion_rate
      - corrosion_rate_mm_y < high_corrosion_rate
    then: {protection_case: "3.6.2", inhibition: if_economic}
    say:
      en: >-
        Raise the load[[ above {anticorrosive_flow_t_day}]] to stop water settling out; the line
        corrodes at {corrosion_rate_mm_y}. Inhibit only if a cost study supports it.
      ru: >-
        Поднимите загрузку[[ выше {anticorrosive_flow_t_day}]], чтобы вода не отделялась; скорость
        коррозии {corrosion_rate_mm_y}. Ингибируйте, только если это оправдано расчётом затрат.
  - id: operation.corrosive-slow
    source: "rd339:3.6.3"
    when:
      - regime == corrosive
      - corrosion_rate_mm_y < low_corrosion_rate
    then: {protection_case: "3.6.3", inhibition: inexpedient}
    say:
      en: >-
        Raise the load[[ above {anticorrosive_flow_t_day}]] or flush the line regularly. At
        {corrosion_rate_mm_y} an inhibitor is not worth its cost.
      ru: >-
        Поднимите загрузку[[ выше {anticorrosive_flow_t_day}]] или регулярно промывайте участок.
        При {corrosion_rate_mm_y} ингибитор себя не оправдывает.
  - id: operation.anticorrosive-aggressive
    source: "rd339:3.6.4"
    when:
      - regime == anticorrosive
      - corrosion_rate_mm_y >= low_corrosion_rate
    then: {protection_case: "3.6.4", inhibition: if_economic}
    say:
      en: >-
        The flow is anticorrosive, yet the line corrodes at {corrosion_rate_mm_y}. Where it pays,
        drop water and gas at the pads with the most aggressive fluid. Inhibit only if a cost
        study supports it.
      ru: >-
        Режим антикоррозионный, но скорость коррозии {corrosion_rate_mm_y}. Где это выгодно,
        сбрасывайте воду и газ на кустах с самой агрессивной продукцией. Ингибируйте, только если
        это оправдано расчётом затрат.
  - id: operation.safe
    source: "rd339:3.6.5"
    readings: safe_with_bacteria
    when:
      - regime == anticorrosive
      - corrosion_rate_mm_y < low_corrosion_rate
    then: {protection_case: "3.6.5", inhibition: not_required}
    say:
      en: >-
        No protection is needed: the flow is anticorrosive[[ (ω = {regime_ratio})]] and the rate
        is {corrosion_rate_mm_y}.
      ru: >-
        Защита не нужна: режим антикоррозионный[[ (ω = {regime_ratio})]], скорость коррозии
        {corrosion_rate_mm_y}.
examples:
  - {given: {regime_ratio: 1.0, corrosion_rate_mm_y: 0.5}, expect: {protection_case: "3.6.1", inhibition: as_fallback}}
  - {given: {regime_ratio: 1.0, corrosion_rate_mm_y: 0.25}, expect: {protection_case: "3.6.2", inhibition: if_economic}}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 0.24}, expect: {protection_case: "3.6.3", inhibition: inexpedient}}
  - {given: {regime_ratio: 1.1, corrosion_rate_mm_y: 0.25}, expect: {protection_case: "3.6.4", inhibition: if_economic}}
  - {given: {regime_ratio: 1.1, corrosion_rate_mm_y: 0.24}, expect: {protection_case: "3.6.5", inhibition: not_required}}
  - {given: {corrosion_rate_mm_y: 0.3}, expect: {protection_case: unknown, inhibition: if_economic}}
