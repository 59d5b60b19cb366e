# Why a line has two rates, and why its survey falls on that day. They only word the advice.
recorded_rate_mm_y:
  unit: mm/y
  label: {en: Rate by the line's own records, ru: Скорость по данным самого участка}
  internal: yes
  source: &own "own:evidence"
  formula: [{when: [remaining_life_y is known], value: life_rate_mm_y}, {value: measured_rate_mm_y}]
estimate_remark:
  <<: &remark {type: choice, internal: yes, settable: no, source: *own}
  label: {en: Why protection still follows the higher rate, ru: Почему защита всё же назначена по большей скорости}
  choices:
    dosed: {en: the records were taken under inhibitor, ru: замеры сделаны при ингибировании}
    leaked: {en: the line has leaked where the readings saw nothing, ru: "труба отказывала там, где замеры ничего не показали"}
    not_slow: {en: the measured wear is not slow either, ru: замеренный износ тоже немал}
    unrepeated: {en: one survey does not show today's rate, ru: одно обследование не показывает нынешней скорости}
  formula:
    - {when: [not rate_is_estimated or corrosion_rate_mm_y < low_corrosion_rate or recorded_rate_mm_y > corrosion_rate_mm_y], value: none}
    - {when: [being_dosed], value: dosed}
    - {when: [leaked_lately], value: leaked}
    - {when: [measured_rate_mm_y >= low_corrosion_rate], value: not_slow}
    - {when: [least_wall_mm is known, short_term_rate_mm_y is not known, coupon_rate_mm_y is not known], value: unrepeated}
survey_remark:
  <<: *remark
  label: {en: What sets the date of the survey, ru: Чем задан срок замера}
  choices:
    first: {en: it has never been measured, ru: её ещё ни разу не замеряли}
    leak: {en: a line that has leaked is measured more often, ru: после отказа её замеряют чаще}
    estimate: {en: at the calculated rate it could be at its limit by then, ru: при расчётной скорости к этому дню она может дойти до предела}
    age: {en: no survey holds for longer, ru: дольше замер не действует}
  formula:
    - {when: [leak_due_on is known, leak_due_on == inspect_by], value: leak}
    - {when: [worst_rate_left_y is known, worst_rate_left_y == earliest_limit_y, wear_due_on == inspect_by, worst_rate_left_y < survey_validity], value: estimate}
    - {when: [never_measured], value: first}
    - {when: [survey_left_y is known, survey_left_y == earliest_limit_y], value: age}
