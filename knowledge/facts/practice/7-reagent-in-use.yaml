# The reagent and the dose that a line gets today, against those that Table 6 would give it.
listed_reagent_in_use:
  type: choice
  catalogue: reagents
  label: {en: Reagent in use as Table 6 lists it, ru: Применяемый реагент по табл. 6}
  internal: yes
  source: &own "own:reagent in use"
  formula: [{when: [reagent_in_use is given], method: entry_named, reads: reagent_in_use}]
already_in_use:
  type: flag
  label: {en: The treatment's reagent is the one in use, ru: Реагент обработки уже применяется}
  internal: yes
  source: *own
  formula:
    - {when: [listed_reagent_in_use is known], method: same_label, reads: [reagent, listed_reagent_in_use]}
    - {value: no}
treatment_in_use:
  type: choice
  catalogue: treatments
  label: {en: Best treatment with the reagent in use, ru: Лучшая обработка применяемым реагентом}
  internal: yes
  source: *own
  formula:
    - when: [listed_reagent_in_use is known]
      method: best_among
      reads: candidate_treatments
      varies: treatment
      options: {unless: treatment_exclusions, among: already_in_use, by: [reagent_cost_per_y, reagent_cost_per_m3]}
least_usual_dose_g_m3:
  unit: g/m3
  label: {en: Least continuous dose of the reagent in use, ru: Наименьшая постоянная доза применяемого реагента}
  internal: yes
  source: "rd339:table6"
  formula: listed_reagent_in_use.least_dose_g_m3
most_usual_dose_g_m3:
  unit: g/m3
  label: {en: Greatest continuous dose of the reagent in use, ru: Наибольшая постоянная доза применяемого реагента}
  internal: yes
  source: "rd339:table6"
  formula: listed_reagent_in_use.most_dose_g_m3
reagent_in_use_t_y:
  unit: t/y
  label: {en: Reagent a year at the dose in use, ru: Расход реагента в год при фактической дозе}
  settable: no
  source: *own
  formula: dose_in_use_g_m3 * liquid_flow_m3_day * 365 / 1000000
