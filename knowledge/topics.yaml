# The questions that `advise` starts from. It asks for what `facts` lack, one fact after another.
#   offers    results that the user may know already, asked for first
#   confirms  assumed or optional facts to ask for when no file was given
#   asks_first, asks_last  inputs that no rule waits on, each asked for where its conditions hold
#   rulesets  rulesets whose undecided advice also brings questions
# A ruleset says in its own `topics` where its advice is shown. One that does not say belongs to
# the first topic of its kind, and brings its questions there.
protection:
  question: {en: "Does this line need protection?", ru: "Нужна ли этому трубопроводу защита?"}
  facts: [protection_case, inhibition, protection_mandatory, first_choice, regime]
  shows: [regime_ratio, corrosion_rate_mm_y]
  offers: [corrosion_rate_mm_y]
  confirms: [stage, parallel_lines, ph_measured_in]
  rulesets: [no_other_way]
inhibitor:
  question: {en: "Which inhibitor, and how much?", ru: "Какой ингибитор и сколько?"}
  facts: [inhibition, treatment, treatment_exclusions, reagent_t_y, inhibition_pays]
  shows: [regime, corrosion_rate_mm_y]
  offers: [corrosion_rate_mm_y]
  confirms: [stage, parallel_lines, ph_measured_in]
well:
  question: {en: "Which well should take the inhibitor?", ru: "В какую скважину закачивать ингибитор?"}
  kind: well
  facts: [well_rank]
  compares: yes
wall:
  question: {en: "Keep the pipe or replace it?", ru: "Оставить трубу или заменить?"}
  facts: [pipe_verdict]
  shows: [required_wall_mm, observed_rate_mm_y, remaining_life_y, inspect_by]
  offers: [measured_wall_mm, corrosion_rate_mm_y]
  confirms: [weld_beyond_repair, years_inhibited, parallel_lines, ph_measured_in]
  asks_first:  # a measured wall and its age give the wear, which spares the questions on the flow
    wall_mm: &wear [least_wall_mm is known, condemning_wall_mm is known, pipe_verdict is not known]
    years_in_service: *wear
  asks_last:
    measured_on: &measured [least_wall_mm is known, not measured_to_limit, not weld_beyond_repair]
    wall_mm: *measured
    years_in_service: *measured
    max_pressure_mpa: [gauge_pressure_mpa is none, outer_diameter_mm is known, not measured_to_limit, not weld_beyond_repair]
    steel: [not steel_known, required_wall_mm > condemning_wall_mm, not measured_to_limit, not weld_beyond_repair]
    failure_count: [pipe_verdict == keep, corrosion_failures is none]
diameter:
  question: {en: "What diameter should the line have?", ru: "Какой диаметр выбрать?"}
  given: {stage: design}
  facts: [critical_diameter_m, standard_pipe]
  confirms: [parallel_lines]
rivulet:
  question: {en: "Is there a risk of rivulet corrosion?", ru: "Возможна ли ручейковая коррозия?"}
  facts: [rivulet]
  shows: [liquid_velocity_m_s, liquid_reynolds]
  confirms: [parallel_lines]
purge:
  question: {en: "How much gas does a purge lose?", ru: "Сколько газа теряется при продувке?"}
  kind: gas_line
  facts: [total_loss_m3]
component:
  question: {en: "Keep a valve, casting or flange?", ru: "Оставить ли арматуру, литую деталь или фланец?"}
  kind: component
  facts: [component_verdict]
  shows: [min_wall_mm]
