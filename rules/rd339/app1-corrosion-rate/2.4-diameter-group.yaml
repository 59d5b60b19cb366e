format: 1
ruleset: diameter_group
title: {en: The pipe's group in Tables 2 and 9, ru: Группа трубы в табл. 2 и 9}
policy: unique
rules:
  - id: diameter-group.small
    source: "rd339:app1.2.4"
    when: [table_diameter_mm <= small_pipe_diameter]
    then: {diameter_group: small}
  - id: diameter-group.medium
    source: "rd339:app1.2.4"
    when: [table_diameter_mm > small_pipe_diameter, table_diameter_mm <= medium_pipe_diameter]
    then: {diameter_group: medium}
  - id: diameter-group.large
    source: "rd339:app1.2.4"
    when: [table_diameter_mm > medium_pipe_diameter]
    then: {diameter_group: large}
examples:
  - {given: {outer_diameter_mm: 377}, expect: {diameter_group: small}}
  - {given: {outer_diameter_mm: 530}, expect: {diameter_group: medium}}
  - {given: {outer_diameter_mm: 531}, expect: {diameter_group: large}}
