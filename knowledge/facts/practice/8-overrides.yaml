# An engineer's own decision from overrides.yaml, when it lapses, and the action that is in force.
# A case of a formula is for segments alone, unless it names its `kinds`.
advised_action:
  <<: &action {kinds: &both [segment, component], type: choice, catalogue: actions, internal: yes, settable: no, source: "own:overrides"}
  label: {en: Action by the program, ru: Действие по расчёту}
  formula:
    - {kinds: *both, when: [urgency is not known], value: undetermined}
    - {when: [urgency == replace, wall_remedy is known, wall_remedy == repair], value: repair}
    - {kinds: *both, value: urgency}
override_in_force:
  <<: *action
  label: {en: Engineer's decision in force, ru: Действующее решение инженера}
  formula: {kinds: *both, when: [override_state is known, override_state == in_force], value: override_action}
action_in_force:
  <<: *action
  label: {en: Action in force, ru: Действие к исполнению}
  formula: [{kinds: *both, when: [override_in_force is known], value: override_in_force}, {kinds: *both, value: advised_action}]

# When it lapses. A decision that is stricter than the program's ends when it is carried out. One
# that is milder, or was when it was made, ends on worse evidence; a later repair does not revive it.
override_state:
  <<: &working {kinds: *both, internal: yes, settable: no, source: "own:overrides"}
  type: choice
  label: {en: State of the engineer's decision, ru: Состояние решения инженера}
  choices:
    in_force: {en: it is in force, ru: оно действует}
    expired: {en: its date has come, ru: срок истёк}
    done: {en: it has been carried out, ru: оно выполнено}
    thinner: {en: a thinner reading has come in, ru: получен меньший замер стенки}
    leaked: {en: the line has had a new leak, ru: произошёл новый отказ}
    graver: {en: the program's action is now graver, ru: расчёт теперь требует более серьёзных мер}
    more_thin: {en: more readings are thin than the engineer saw, ru: "малых замеров стало больше, чем было на день решения"}
  formula:
    - {kinds: *both, when: [override_action is not known], value: none}
    - {kinds: *both, when: [override_days_left is known, override_days_left <= 0], value: expired}
    - {when: [not override_softens, override_done], value: done}
    - {kinds: *both, when: [not override_softens, not override_softened], value: in_force}
    - kinds: *both
      when: [override_saw_measured_wall_mm is known, measured_wall_mm is known, measured_wall_mm < override_saw_measured_wall_mm - override_wall_margin]
      value: thinner
    - {when: [thinned_since_override], value: thinner}
    - {when: [failed_since_override], value: leaked}
    # The counts find a record that has no date, or was entered late.
    - {when: [override_saw_all_failures is known, all_failures > override_saw_all_failures], value: leaked}
    - {kinds: *both, when: [override_softens, advised_gravity > overruled_gravity], value: graver}
    - {when: [override_saw_thin_readings is known, thin_readings > override_saw_thin_readings], value: more_thin}
    - {kinds: *both, value: in_force}
override_softens:
  <<: &flag {<<: *working, type: flag}
  label: {en: The engineer's decision is milder than the program's, ru: Решение инженера мягче расчётного}
  formula: [{kinds: *both, when: [decided_gravity is known, decided_gravity < advised_gravity], value: yes}, {kinds: *both, value: no}]
override_softened:
  <<: *flag
  label: {en: The engineer's decision was milder when it was made, ru: В день принятия решение было мягче расчётного}
  formula: [{kinds: *both, when: [overruled_gravity is known, decided_gravity < overruled_gravity], value: yes}, {kinds: *both, value: no}]
survey_waived:
  <<: *flag
  kinds: segment
  label: {en: The engineer has set aside the work on the wall, ru: Инженер отменил работы по стенке}
  formula: [{when: [override_in_force is known, "advised_action in [replace, repair, measure]"], value: yes}, &otherwise {value: no}]
advised_gravity:
  <<: *working
  label: {en: Gravity of the program's action, ru: Серьёзность действия по расчёту}
  formula: {kinds: *both, value: advised_action.gravity}
decided_gravity:
  <<: *working
  label: {en: Gravity of the engineer's action, ru: Серьёзность действия по решению инженера}
  formula: {kinds: *both, value: override_action.gravity}
overruled_gravity:
  <<: *working
  label: {en: Gravity of the action that was overruled, ru: Серьёзность отменённого действия}
  formula: {kinds: *both, value: override_instead_of.gravity}

# The evidence that is watched
reading_is_thin:
  each: surveys
  type: flag
  internal: yes
  source: "own:overrides"
  label: {en: "The reading is at its limit, or thinner than an earlier one", ru: "Замер на пределе или меньше прежнего"}
  formula:
    - {when: [reading_mm is not known], value: no}
    - {when: [place_limit_mm is known, reading_mm <= place_limit_mm], value: yes}
    - when: [located, read_on is known]
      any: surveys
      same: places
      where: [reading_mm is known, read_on is known, read_on < this.read_on, reading_mm > this.reading_mm + gauge_error]
    - *otherwise
thin_readings:
  <<: &count {<<: *working, kinds: segment, type: integer}
  label: {en: Readings at their limit or thinner than before, ru: Замеров на пределе или меньше прежних}
  formula: {count: surveys, where: [reading_is_thin], once: [read_on, at_m, point_name, reading_mm]}
failure_entries:
  <<: *count
  label: {en: Entries in the failure log, ru: Записей в журнале отказов}
  formula: {count: failures}
all_failures:
  <<: *count
  label: {en: Failures of any cause, ru: Отказов по любым причинам}
  formula: [{when: [failure_count is given], value: failure_entries + failure_count}, {value: failure_entries}]
thinned_since_override:
  <<: *flag
  kinds: segment
  label: {en: A thin reading is newer than the decision, ru: После решения получен малый замер}
  formula:
    any: surveys
    where: [read_on > override_records_to, reading_is_thin or reading_mm < override_saw_measured_wall_mm - override_wall_margin]
failed_since_override:
  <<: *flag
  kinds: segment
  label: {en: A failure is newer than the decision, ru: После решения был отказ}
  formula: {any: failures, where: [date > override_records_to]}
override_done:
  <<: *flag
  kinds: segment
  label: {en: The work that the engineer ordered is done, ru: Назначенная инженером работа выполнена}
  formula:
    - {when: ["override_action in [replace, repair]", laid_on is known, laid_on > override_records_to, laid_on >= override_on], value: yes}
    - {when: [override_action == repair], any: repairs, where: [renews, date > override_records_to, date >= override_on]}
    - {when: [override_action == measure], any: surveys, where: [is_survey, reading_day > override_records_to, reading_day >= override_on]}
    - *otherwise
latest_record_on:
  <<: &day {<<: *working, kinds: segment, type: date}
  label: {en: Date of the latest record, ru: Дата последней записи}
  formula: {method: greatest_known, options: {optional: [laid_on, latest_reading_on, latest_failure_on, latest_repair_on]}}
latest_reading_on:
  <<: *day
  label: {en: Latest date in the surveys, ru: Последняя дата в замерах}
  formula: {greatest: read_on, over: surveys}
latest_failure_on:
  <<: *day
  label: {en: Latest date in the failure log, ru: Последняя дата в журнале отказов}
  formula: {greatest: date, over: failures}
latest_repair_on:
  <<: *day
  label: {en: Latest date in the repair acts, ru: Последняя дата в актах ремонта}
  formula: {greatest: date, over: repairs}

# From overrides.yaml. For each fact `override_saw_X`, a new entry keeps the value of X under `seen`.
override_action:
  <<: *action
  label: {en: Action by the engineer, ru: Действие по решению инженера}
  formula: &supplied {kinds: *both, value: none}
override_instead_of:
  <<: *action
  label: {en: Action by the program at the time, ru: Действие по расчёту на день решения}
  formula: *supplied
override_by:
  <<: &entered {<<: *working, formula: *supplied}
  type: text
  label: {en: Decided by, ru: Кто решил}
override_reason:
  <<: *entered
  type: text
  label: {en: Reason for the decision, ru: Основание решения}
override_on:
  <<: *entered
  type: date
  label: {en: Decided on, ru: Дата решения}
override_until:
  <<: *entered
  type: date
  label: {en: The decision lapses on, ru: Решение теряет силу с}
override_records_to:
  <<: *entered
  type: date
  label: {en: The engineer saw the records up to, ru: Инженер видел записи по}
override_days_left:
  <<: *entered
  label: {en: Days until the decision lapses, ru: Дней до конца срока решения}
override_saw_measured_wall_mm:
  <<: *entered
  unit: mm
  label: {en: Measured wall at the time of the decision, ru: Замеренная стенка на день решения}
override_saw_thin_readings:
  <<: *count
  label: {en: Thin readings at the time of the decision, ru: Малых замеров на день решения}
  formula: none
override_saw_all_failures:
  <<: *count
  label: {en: Failures at the time of the decision, ru: Отказов на день решения}
  formula: none
