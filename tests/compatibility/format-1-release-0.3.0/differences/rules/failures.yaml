ruleset: three_failures
rules:
  - id: three-failures
    source: STO 12 §8.1
    when: [failures_in_12_months >= 3]
    then: {least_action: replace}
examples:
  - {given: {failures_in_12_months: 3}, expect: {urgency: replace}}
  - {given: {failures_in_12_months: 2}, silent: three-failures}
