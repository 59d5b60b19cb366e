format: 1
ruleset: urgency
title: {en: The order in which results are listed, ru: Порядок вывода результатов}
policy: first
rules:
  - id: urgency.replace
    source: &own "own:urgency"
    when: [pipe_verdict is known, pipe_verdict == reject]
    then: {urgency: replace}
  - id: urgency.measure
    source: *own
    when: [pipe_verdict is known, pipe_verdict == measure]
    then: {urgency: measure}
  - id: urgency.pit
    source: *own
    when: [pipe_verdict is not known, pit_at_limit]
    then: {urgency: measure}
  - id: urgency.protect
    source: *own
    when: [inhibition is known, inhibition == as_fallback]
    then: {urgency: protect}
  - id: urgency.improve
    source: *own
    when: [inhibition is known, "inhibition in [if_economic, review]"]
    then: {urgency: improve}
  - id: urgency.grooving
    source: *own
    when: [rivulet is known, rivulet == risk]
    then: {urgency: improve}
  - id: urgency.corrosive-years
    source: *own
    when: [inhibition_years is known, inhibition_years is not empty]
    then: {urgency: improve}
  - id: urgency.undetermined
    source: *own
    when: [inhibition is not known]
    then: {urgency: undetermined}
  - id: urgency.watch
    source: *own
    when: [inhibition == inexpedient]
    then: {urgency: watch}
  - id: urgency.mandatory
    source: *own
    when: [protection_mandatory is known, protection_mandatory]
    then: {urgency: watch}
  - id: urgency.sound
    source: *own
    then: {urgency: sound}
examples:
  - {given: {pipe_verdict: reject}, expect: {urgency: replace}}
  - {given: {pipe_verdict: measure}, expect: {urgency: measure}}
  - {given: {inhibition: as_fallback}, expect: {urgency: protect}}
  - {given: {inhibition: review}, expect: {urgency: improve}}
  - {given: {inhibition_years: ["1"]}, expect: {urgency: improve}}
  - {given: {rivulet: risk}, expect: {urgency: improve}}
  - {given: {regime_ratio: 2}, expect: {urgency: undetermined}}
  - {given: {inhibition: inexpedient}, expect: {urgency: watch}}
  - {given: {inhibition: not_required, protection_mandatory: yes}, expect: {urgency: watch}}
  - {given: {inhibition: not_required}, expect: {urgency: sound}}
