# What a reader would otherwise have to ask: why two rates, and why that date.
format: 1
ruleset: remarks
title: {en: "Two rates, and the date of the survey", ru: Две скорости и срок замера}
topics: [wall]
order: 9
applies: [stage == operation, not to_be_replaced]
policy: collect
rules:
  - id: rates.differ
    source: &own "own:evidence"
    when:
      - standard_scope == covered
      - &apart corrosion_rate_mm_y > rates_differ_by * recorded_rate_mm_y or recorded_rate_mm_y > rates_differ_by * corrosion_rate_mm_y
      - corrosion_rate_mm_y >= low_corrosion_rate or recorded_rate_mm_y >= low_corrosion_rate
    say:
      en: "Two rates: {corrosion_rate_mm_y}[[ {rate_remark}]] is for bare steel at its worst pit; the line's own records give {recorded_rate_mm_y}.[[ Protection follows the first, as {estimate_remark}.]]"
      ru: "Две скорости: {corrosion_rate_mm_y}[[ {rate_remark}]] относится к худшей язве незащищённой стали, а {recorded_rate_mm_y} дают данные самого участка.[[ Защита назначена по первой, так как {estimate_remark}.]]"
  - id: rates.both-slow
    source: *own
    when: [standard_scope == covered, *apart, corrosion_rate_mm_y < low_corrosion_rate, recorded_rate_mm_y < low_corrosion_rate, remaining_life_y is known]
    say:
      en: "Both rates are slow: {corrosion_rate_mm_y}[[ {rate_remark}]], and {recorded_rate_mm_y} by the line's own records."
      ru: "Обе скорости малы: {corrosion_rate_mm_y}[[ {rate_remark}]] и {recorded_rate_mm_y} по данным самого участка."
  - id: survey.date
    source: *own
    when:
      - inspect_by > as_of or last_survey_age_y is known
      - inspect_by is known
      - remaining_life_y is not known
      - not measure_now
      - not measured_to_limit
    say:
      en: Measure the wall by {inspect_by}[[, as {survey_remark}]].
      ru: Замерьте стенку до {inspect_by}[[, так как {survey_remark}]].
examples:
  - {given: {corrosion_rate_mm_y: 0.51, recorded_rate_mm_y: 0.4}, fires: rates.differ}
  - {given: {corrosion_rate_mm_y: 0.5, recorded_rate_mm_y: 0.4}, silent: rates.differ}
  - {given: {corrosion_rate_mm_y: 0.4, recorded_rate_mm_y: 0.51}, fires: rates.differ}
  - {given: {corrosion_rate_mm_y: 0.24, recorded_rate_mm_y: 0.1, remaining_life_y: 9}, fires: rates.both-slow, silent: rates.differ}
  - {given: {corrosion_rate_mm_y: 0.25, recorded_rate_mm_y: 0.1, remaining_life_y: 9}, fires: rates.differ, silent: rates.both-slow}
  - {given: {as_of: 2026-01-01, commissioned: 2024-01-01}, expect: {inspect_by: 2029-01-01, survey_remark: first}, fires: survey.date}
  - {given: {as_of: 2026-01-01, commissioned: 2004-01-01}, silent: survey.date}
