label: {en: "engineers' own decisions", ru: "собственные решения инженеров"}
facts: [action_in_force, advised_action, override_action, override_by, override_days_left,
  override_in_force, override_instead_of, override_on, override_reason, override_records_to,
  override_softens, override_state, override_until, latest_record_on]
