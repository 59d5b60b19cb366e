# The text quotes the user's interval, so it cites the rule that set it.
format: 1
ruleset: tightening
title: {en: Your interval between surveys, ru: Ваша периодичность замеров}
topics: [wall]
order: 7
applies: [ruled_due_on is known, not measured_to_limit, not leaks_reject, not rule_rejects]
rules:
  - id: tightening.survey-now
    source: &own "own:your rules"
    when: [ruled_due_on <= as_of]
    say:
      en: "A survey is due every {survey_every_y}[[; the last was on {last_survey_on}]]. Measure the wall now."
      ru: "Замер положен раз в {survey_every_y}[[; последний был {last_survey_on}]]. Замерьте стенку сейчас."
    brief: {en: "Survey overdue: every {survey_every_y}", ru: "Просрочен замер: раз в {survey_every_y}"}
  - id: tightening.survey-by
    source: *own
    when: [ruled_due_on > as_of, ruled_due_on == inspect_by]
    say:
      en: "A survey is due every {survey_every_y}, so measure the wall by {ruled_due_on}."
      ru: "Замер положен раз в {survey_every_y}, поэтому замерьте стенку до {ruled_due_on}."
examples:
  - given: {<<: &line {survey_every_y: 2, outer_diameter_mm: 219, wall_mm: 8, measured_wall_mm: 7.9, commissioned: 2000-01-01, measured_on: 2024-06-01, service: water}, as_of: 2026-06-01}
    expect: {urgency: measure, inspect_by: 2026-06-01}
    fires: tightening.survey-now
  - {given: {<<: *line, as_of: 2026-05-31}, expect: {urgency: sound, inspect_by: 2026-06-01}, fires: tightening.survey-by}
