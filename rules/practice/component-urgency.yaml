format: 1
ruleset: component_urgency
kind: component
title: {en: The order in which components are listed, ru: Порядок вывода деталей}
policy: first
rules:
  - id: component-urgency.replace
    source: &own "own:urgency"
    when: [component_verdict is known, component_verdict == reject]
    then: {urgency: replace}
  - id: component-urgency.measure
    source: &yours "own:your rules"
    when: [least_action == measure]
    then: {urgency: measure}
  - id: component-urgency.improve
    source: *yours
    when: [least_action == improve]
    then: {urgency: improve}
  - id: component-urgency.protect
    source: *yours
    when: [least_action == protect]
    then: {urgency: protect}
  - id: component-urgency.watch
    source: *yours
    when: [least_action == watch, component_verdict is known, component_verdict == keep, unread_safety_columns is not given]
    then: {urgency: watch}
  - id: component-urgency.sound
    source: *own
    when: [component_verdict is known, component_verdict == keep, unread_safety_columns is not given]
    then: {urgency: sound}
  - id: component-urgency.undetermined
    source: *own
    then: {urgency: undetermined}
examples:
  - {given: {component_verdict: reject}, expect: {urgency: replace}}
  - {given: {component_verdict: keep}, expect: {urgency: sound}}
  - {given: {component_verdict: out_of_scope}, expect: {urgency: undetermined}}
  - {given: {component_verdict: keep, least_action: measure}, expect: {urgency: measure}}
  - {given: {component_verdict: keep, least_action: protect}, expect: {urgency: protect}}
  - {given: {component_verdict: keep, least_action: improve}, expect: {urgency: improve}}
  - {given: {component_verdict: keep, least_action: watch}, expect: {urgency: watch}}
