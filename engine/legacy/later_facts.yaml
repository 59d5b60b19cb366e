# Facts that the program reads and that earlier rules lack. Such rules get each from here, as
# another name for one of their own facts or as never known. Declare them as in `knowledge/facts/`;
# they are hidden from results, and cannot be given.

# Release 0.1.0 took a measured wall as it was given, and knew no strength or measured wear.
least_wall_mm: {unit: mm, formula: measured_wall_mm}
required_wall_mm: {unit: mm, formula: min_wall_mm}
survey_age_y: {unit: y, formula: none}
life_rate_mm_y: {unit: mm/y, formula: none}
wears_fast: {type: flag, formula: none}
needs_inhibitor: {type: flag, formula: needs_reagent}

# Before release 0.3.0 no engineer could overrule the program, and 0.1.0 knew no local repair.
wall_remedy: {type: choice, choices: [repair, replace], formula: none}
override_in_force: {type: choice, kinds: [segment, component], choices: [replace], formula: none}
action_in_force:
  type: choice
  kinds: [segment, component]
  choices:
    replace: {en: replace, ru: заменить}
    repair: {en: repair, ru: ремонтировать}
    measure: {en: measure the wall, ru: замерить стенку}
    protect: {en: protect, ru: защищать}
    improve: {en: improve, ru: улучшить}
    undetermined: {en: undetermined, ru: не определено}
    watch: {en: watch, ru: наблюдать}
    sound: {en: no action, ru: мер не нужно}
  formula:
    - {when: [urgency == replace, wall_remedy is known, wall_remedy == repair], value: repair}
    - {kinds: [segment, component], value: urgency}

# Before release 0.3.0 a whole line was replaced, and one repair was costed. 0.1.0 had no costs.
replacement_cost: {formula: none}
replacement_benefit: {formula: none}
local_repair_cost: {formula: none}
stretch_cost: {formula: replacement_cost}
stretch_benefit: {formula: replacement_benefit}
digs_cost: {formula: local_repair_cost}
