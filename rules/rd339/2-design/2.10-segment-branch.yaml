format: 1
ruleset: segment_branch
kind: segment
title: {en: The branch against its longest length, ru: Длина ветви и её предел}
topics: [diameter]
order: 16
applies: [stage == design, branch_length_m is given or mean_pad_flow_m3_day is given]
policy: first
rules:
  - id: segment-branch.weak-pads
    source: "rd339:2.10.2"
    when: [mean_pad_flow_m3_day < least_pad_flow]
    then: {design_case: "2.10.2"}
    say:
      en: The mean pad gives {mean_pad_flow_m3_day}, under {least_pad_flow}, so some segments may stay corrosive for life. Keep as much of the collector as you can, from the collection point up, under the critical bore.
      ru: Средний дебит куста {mean_pad_flow_m3_day} меньше {least_pad_flow}, и часть участков может остаться коррозионной на весь срок. Сделайте не шире критического диаметра как можно большую часть коллектора от пункта сбора.
  - id: segment-branch.too-long
    source: "rd339:2.10.2"
    when: [branch_length_m > max_branch_m]
    then: {design_case: "2.10.2"}
    say:
      en: The branch, {branch_length_m}, is over its limit ({max_branch_printed_m} as printed, {max_branch_darcy_m} by Darcy's law). Move the collection point nearer, or keep the collector's lower part under the critical bore and inhibit the rest.
      ru: Ветвь {branch_length_m} длиннее предела ({max_branch_printed_m} по тексту РД, {max_branch_darcy_m} по закону Дарси). Приблизьте пункт сбора либо сделайте низовую часть коллектора не шире критического диаметра, а остальное ингибируйте.
  - id: segment-branch.within-limit
    source: "rd339:2.10.1"
    when: [branch_length_m <= max_branch_m]
    then: {design_case: "2.10.1"}
    say:
      en: The branch, {branch_length_m}, is within its limit ({max_branch_printed_m} as printed, {max_branch_darcy_m} by Darcy's law). Lines sized under the critical bore need inhibitor only at {lean_flow_share} of peak flow or less.
      ru: Ветвь {branch_length_m} не длиннее предела ({max_branch_printed_m} по тексту РД, {max_branch_darcy_m} по закону Дарси). Трубам не шире критического диаметра ингибитор нужен лишь при добыче до {lean_flow_share} от максимальной.
examples:
  - {given: {stage: design, mean_pad_flow_m3_day: 199}, expect: {design_case: "2.10.2"}}
  - {given: {stage: design, mean_pad_flow_m3_day: 200, branch_length_m: 50000}, expect: {design_case: unknown}}
  - {given: {stage: design, mean_pad_flow_m3_day: 200, branch_length_m: 5001, max_branch_m: 5000}, expect: {design_case: "2.10.2"}}
  - {given: {stage: design, mean_pad_flow_m3_day: 200, branch_length_m: 5000, max_branch_m: 5000}, expect: {design_case: "2.10.1"}}
