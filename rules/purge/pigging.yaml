format: 1
ruleset: pigging
kind: gas_line
title: {en: Whether to pig a gas line, ru: Очищать ли газопровод поршнем}
order: 20
policy: first
rules:
  - id: pigging.too-narrow
    source: "purge:pigging"
    readings: pigging_threshold
    when: [inner_diameter_mm < smallest_piggable_bore]
    then: &no {pigging: not_advised}
    say:
      en: "Do not pig this line: a pig may stick in a bore of {inner_diameter_mm}. The limit of {smallest_piggable_bore} is this program's, not the paper's."
      ru: "Не пускайте поршень: в трубе {inner_diameter_mm} он может застрять. Предел {smallest_piggable_bore} принят в этой программе, в статье его нет."
  - id: pigging.many-fittings
    source: "purge:pigging"
    when: [many_fittings]
    then: *no
    say: {en: "Do not pig this line: a pig may stick at its many fittings.", ru: "Не пускайте поршень: он может застрять на местных сопротивлениях."}
    if_unknown:
      en: Pig the line in place of purging it, provided that it is {smallest_piggable_bore} or wider (this program's limit) and has few bends and fittings.
      ru: Очищайте газопровод поршнем вместо продувки, если он не уже {smallest_piggable_bore} (предел этой программы) и на нём мало поворотов и арматуры.
  - id: pigging.advised
    source: "purge:pigging"
    readings: pigging_threshold
    then: {pigging: advised}
    say: {en: Pig the line regularly in place of purging it., ru: Регулярно очищайте газопровод поршнем вместо продувки.}
examples:
  - {given: {inner_diameter_mm: 149}, expect: {pigging: not_advised}}
  - {given: {inner_diameter_mm: 150, many_fittings: yes}, expect: {pigging: not_advised}}
  - {given: {inner_diameter_mm: 150, many_fittings: no}, expect: {pigging: advised}}
