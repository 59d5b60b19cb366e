label: {en: "judging by places, repairs, leaks and dosing", ru: "оценка по местам, ремонтам, отказам и дозированию"}
facts: [absent_from_survey_log, place_verdict, read_on, reading_mm, reading_state,
  safe_gauge_pressure_mpa, steel_in_ground]
