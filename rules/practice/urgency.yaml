# The one place that concludes the action. A `least_action` of the user's enters at its own rank.
format: 1
ruleset: urgency
title: {en: "The action, by its grounds", ru: Действие по его основаниям}
policy: first
rules:
  - id: urgency.replace
    source: &own "own:urgency"
    when: [pipe_verdict is known, pipe_verdict == reject, not only_estimate_condemns]
    then: {urgency: replace}
  - id: urgency.rejected-by-your-rule
    source: &yours "own:your rules"
    when: [rule_rejects]
    then: {urgency: replace}
  - id: urgency.measure
    source: *own
    when: [pipe_verdict is known, "pipe_verdict in [reject, measure]", not estimate_waits]
    then: {urgency: measure}
  - id: urgency.pit
    source: *own
    when: [pit_at_limit]
    then: {urgency: measure}
  - id: urgency.unsure-wall
    source: *own
    when: [stage == operation, measure_now or survey_due or about_to_leak]
    then: {urgency: measure}
  - id: urgency.wears-fast
    source: *own
    when: [wears_fast]
    then: {urgency: protect}
  - id: urgency.protect
    source: *own
    when: [inhibition is known, inhibition == as_fallback, not estimate_outweighed]
    then: {urgency: protect}
  - id: urgency.dosing-fails
    source: *own
    when: [rate_has_risen, coupon_rate_mm_y >= low_corrosion_rate]
    then: {urgency: protect}
  - id: urgency.protected-by-your-rule
    source: *yours
    when: [least_action == protect]
    then: {urgency: protect}
  - id: urgency.raised-by-your-rule  # a line in design can be neither measured nor rejected
    source: *yours
    when: [least_action is known, least_action != watch]
    then: {urgency: improve}
  - id: urgency.upkeep
    source: *own
    when: [standing_clamps > 0 or rate_has_risen]
    then: {urgency: improve}
  - id: urgency.improve
    source: *own
    when: [inhibition is known, "inhibition in [if_economic, review]", not estimate_outweighed, not only_dosing_calls, not rate_is_held]
    then: {urgency: improve}
  - id: urgency.grooving
    source: *own
    when: [rivulet is known, rivulet == risk, not estimate_outweighed]
    then: {urgency: improve}
  - id: urgency.corrosive-years
    source: *own
    when: [inhibition_years is known, inhibition_years is not empty]
    then: {urgency: improve}
  - id: urgency.unfit
    source: *own
    when: [eroding or too_thin_when_new]
    then: {urgency: improve}
  - id: urgency.unjudged-wall
    source: *own
    when: [wall_in_doubt]
    then: {urgency: undetermined}
  - id: urgency.undetermined
    source: *own
    when: [inhibition is not known, standard_scope == covered]
    then: {urgency: undetermined}
  - id: urgency.watch
    source: *own
    when: [inhibition is known, inhibition != not_required]
    then: {urgency: watch}
  - id: urgency.mandatory
    source: *own
    when: [protection_mandatory is known, protection_mandatory]
    then: {urgency: watch}
  - id: urgency.groove-unseen
    source: *own
    when: [rivulet is known, rivulet == risk]
    then: {urgency: watch}
  - id: urgency.signs
    source: *own
    when: [warning_signs or least_action == watch]
    then: {urgency: watch}
  - id: urgency.sound
    source: *own
    then: {urgency: sound}
examples:
  - {given: {pipe_verdict: reject}, expect: {urgency: replace}}
  - {given: {pipe_verdict: measure}, expect: {urgency: measure}}
  - {given: {inhibition: as_fallback}, expect: {urgency: protect}}
  - {given: {rate_has_risen: yes, coupon_rate_mm_y: 0.25}, expect: {urgency: protect}}
  - {given: {rate_has_risen: yes, coupon_rate_mm_y: 0.24}, expect: {urgency: improve}}
  - {given: {inhibition: review}, expect: {urgency: improve}}
  - {given: {inhibition_years: ["1"]}, expect: {urgency: improve}}
  - {given: {rivulet: risk}, expect: {urgency: improve}}
  - {given: {rivulet: risk, inhibition: not_required, estimate_outweighed: yes}, expect: {urgency: watch}}
  - {given: {regime_ratio: 2}, expect: {urgency: undetermined}}
  - {given: {inhibition: inexpedient}, expect: {urgency: watch}}
  - {given: {inhibition: not_required, protection_mandatory: yes}, expect: {urgency: watch}}
  - {given: {inhibition: not_required, survey_due: yes}, expect: {urgency: measure}}
  - {given: {inhibition: not_required, pit_at_limit: yes}, expect: {urgency: measure}}
  - {given: {inhibition: not_required, wears_fast: yes}, expect: {urgency: protect}}
  - {given: {inhibition: not_required, eroding: yes}, expect: {urgency: improve}}
  - {given: {inhibition: not_required, measured_wall_mm: 3}, expect: {urgency: undetermined}}
  - {given: {inhibition: not_required, oxygen: yes}, expect: {urgency: watch}}
  - {given: {inhibition: not_required, failure_count: 1}, expect: {urgency: watch}}
  - {given: {service: water}, expect: {urgency: watch}}
  - {given: {inhibition: not_required}, expect: {urgency: sound}}
  - {given: {least_action: replace, pipe_verdict: keep}, expect: {urgency: replace}}
  - {given: {least_action: replace, stage: design}, expect: {urgency: improve}}
  - {given: {least_action: measure}, expect: {urgency: measure}}
  - {given: {least_action: protect}, expect: {urgency: protect}}
  - {given: {least_action: watch, inhibition: not_required}, expect: {urgency: watch}}
  - {given: {least_action: watch, pipe_verdict: reject}, expect: {urgency: replace}}
