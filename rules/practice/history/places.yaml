# What is proven spends money; what is observed sets the date.
format: 1
ruleset: places
title: {en: "Keep, measure or repair a place", ru: "Оставить, замерить или отремонтировать место"}
each: places
topics: [wall]
applies: [made_of_steel, stage == operation]
policy: first
rules:
  - id: place.worn
    source: "own:evidence"
    when: [place_limit_mm is known, place_next_mm <= place_limit_mm]
    then: &repair {place_verdict: repair}
  - id: place.nearly-through
    source: "own:wall"
    when: [place_depth_share is known, place_depth_share > leak_depth_share, min_wall_mm is not known]
    then: *repair
  - id: place.in-doubt
    source: "own:surveys"
    when: [place_thick_mm is known or place_undated_matters]
    then: &measure {place_verdict: measure}
  - id: place.due
    source: api570
    when: [place_due]
    then: *measure
  - id: place.deep
    source: b31g
    when: [place_depth_share is known, place_depth_share > leak_depth_share]
    then: *measure
  - id: place.renewed
    source: "own:repair"
    when: [place_wall_mm is not known, place_old_mm is known]
    then: &keep {place_verdict: keep}
  - id: place.holds
    source: "own:evidence"
    when: [place_required_mm is known, place_next_mm > place_required_mm]
    then: *keep
  - id: place.unjudged
    source: "own:evidence"
    then: {place_verdict: none}
examples:
  - given:
      <<: &pipe {as_of: 2026-01-01, outer_diameter_mm: 219, wall_mm: 7}
      surveys: [{date: 2026-01-01, point: A, measured_wall_mm: 1.5}, {date: 2026-01-01, point: B, measured_wall_mm: 1.51}]
    expect: {place_verdict: [repair, keep]}
  - given: {outer_diameter_mm: 76, wall_mm: 5, surveys: [{point: A, measured_wall_mm: 0.99}, {point: B, measured_wall_mm: 1}]}
    expect: {place_verdict: [repair, none]}
  - given: {outer_diameter_mm: 168, wall_mm: 14, surveys: [{point: A, measured_wall_mm: 2.7}, {point: B, measured_wall_mm: 2.8}]}
    expect: {place_verdict: [measure, keep]}
  - given: {<<: *pipe, surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 9}]}
    expect: {place_verdict: measure}
  - given:  # 0.5 mm in a year is within the error, so it proves nothing, but it sets the date
      <<: *pipe
      surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 2.4}, {date: 2026-01-01, point: A, measured_wall_mm: 1.9}]
    expect: {place_verdict: measure, proven_rate_mm_y: 0, observed_rate_mm_y: 0.5}
  - given:
      <<: *pipe
      surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 2.8}, {date: 2026-01-01, point: A, measured_wall_mm: 1.9}]
    expect: {place_verdict: repair, proven_rate_mm_y: 0.4}
  - given: {<<: *pipe, surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 1, repaired: yes}]}
    expect: {place_verdict: keep}
