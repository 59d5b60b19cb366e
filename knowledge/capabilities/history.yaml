label: {en: "judging by places, repairs, leaks and dosing", ru: "оценка по местам, ремонтам, отказам и дозированию"}
facts: [entry_basis, absent_from_survey_log, place_verdict, read_on, reading_mm, reading_state,
  safe_gauge_pressure_mpa, steel_in_ground, at_m, reading_counts, reading_stands, place_read_on,
  place_required_mm, clamp_of_a_failure, coupon_mm_y, renewed_on]
parameters: [leak_window]
