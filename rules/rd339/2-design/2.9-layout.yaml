format: 1
ruleset: layout
title: {en: Single line or twin, ru: Одна нитка или две}
topics: [diameter]
order: 15
applies:
  - profile_years is given
  - twin_pipe is not none
  # With a capital cost given, or else only where the comparison is known to be required.
  - single_capital_k is given or twin_capital_k is given or twin_study_required is known
  - single_capital_k is given or twin_capital_k is given or twin_study_required
policy: unique
rules:
  - id: layout.single
    source: "rd339:2.9"
    when: [single_reduced_cost_k <= twin_reduced_cost_k]
    then: {cheaper_layout: single}
    supersedes: &compared [twin.long-and-corrosive, twin.at-collection-point, twin.crossing]
    say:
      en: One line is cheaper than two.[[ A twin of {twin_pipe} would have {twin_cost_pct} of the reduced cost of the pipe given.]]
      ru: Одна нитка выгоднее двух.[[ Приведённые затраты двух ниток {twin_pipe} составили бы {twin_cost_pct} от затрат на заданную трубу.]]
  - id: layout.twin
    source: "rd339:2.9"
    when: [single_reduced_cost_k > twin_reduced_cost_k]
    then: {cheaper_layout: twin}
    supersedes: *compared
    say:
      en: Build a twin of {twin_pipe}[[, and shut one line in years {one_line_years}]][[, for {twin_anticorrosive_years} anticorrosive years of {profile_years}]].[[ Its reduced cost is {twin_cost_pct} of the single line's.]]
      ru: Стройте две нитки {twin_pipe}[[ и отключайте одну в годы {one_line_years}]][[; антикоррозионных лет будет {twin_anticorrosive_years} из {profile_years}]].[[ Приведённые затраты составят {twin_cost_pct} от затрат на одну нитку.]]
examples:
  - given: {profile_years: 10, twin_pipe: 325x8, twin_study_required: yes, single_reduced_cost_k: 100, twin_reduced_cost_k: 100}
    expect: {cheaper_layout: single}
  - given: {profile_years: 10, twin_pipe: 325x8, twin_study_required: yes, single_reduced_cost_k: 101, twin_reduced_cost_k: 100}
    expect: {cheaper_layout: twin}
