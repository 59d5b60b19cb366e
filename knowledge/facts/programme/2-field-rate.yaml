# The standard's rate against the field's measurements. No verdict reads these facts.
worn_years:
  unit: y
  label: {en: Years of service before the survey, ru: Срок службы до замера}
  <<: &working {internal: yes, settable: no, source: "own:field rate"}
  formula: max(years_in_service - survey_age_y, shortest_wear_period)
past_rate_share:
  <<: *working
  label: {en: Share of the rate that inhibition left while the wall wore, ru: Доля скорости за время износа с учётом ингибирования}
  formula:
    - when: [long_term_rate_mm_y is known, long_term_rate_mm_y >= observed_rate_mm_y]
      value: 1 - (1 - inhibited_rate_share) * min(max(years_inhibited - survey_age_y, 0) / worn_years, 1)
    - {value: present_rate_share}
bare_wear_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Observed wear as it would be without inhibitor, ru: Фактический износ в пересчёте на работу без ингибитора}
  formula:
    - {when: [history_years is not given], value: observed_rate_mm_y / past_rate_share}
bare_coupon_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Rate of the coupons as it would be without inhibitor, ru: Скорость по образцам в пересчёте на работу без ингибитора}
  formula:
    - {when: [bare_rate_mm_y is known], value: bare_rate_mm_y}
    - {when: [inhibited_rate_mm_y is known], value: inhibited_rate_mm_y / inhibited_rate_share}
    - {value: coupon_rate_mm_y / present_rate_share}
compared_rate_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Measured rate to compare with the standard's, ru: Замеренная скорость для сравнения с расчётной}
  formula: {method: greatest_known, options: {optional: [bare_wear_mm_y, bare_coupon_mm_y]}}
measured_to_standard:
  <<: *working
  label: {en: Measured rate over the standard's, ru: Отношение замеренной скорости к расчётной}
  formula:
    - when: [standard_rate_mm_y > 0]
      value: max(compared_rate_mm_y, min(least_wear_rate, standard_rate_mm_y)) / standard_rate_mm_y
field_rate_ratio:
  label: {en: The field's measured rate over the standard's, ru: Отношение замеренной скорости к расчётной по месторождению}
  internal: yes
  formula: none
field_rate_spread:
  label: {en: Scatter of that ratio, ru: Разброс этого отношения}
  internal: yes
  formula: none
field_rate_mm_y:
  unit: mm/y
  symbol: ρ_f
  label: {en: Field-adjusted rate, ru: Скорость с поправкой по месторождению}
  settable: no
  source: "own:field rate"
  formula:
    - when: [field_rate_ratio is given, compared_rate_mm_y is not known, corrosion_rate_mm_y is not given]
      value: field_rate_ratio * standard_rate_mm_y
      note:
        en: Without inhibitor, and likely {field_rate_low_mm_y} to {field_rate_high_mm_y}. It orders the measuring, and never clears a pipe.
        ru: Без ингибитора; вероятно, от {field_rate_low_mm_y} до {field_rate_high_mm_y}. Она задаёт очерёдность замеров, но не оправдывает трубу.
field_rate_low_mm_y:
  unit: mm/y
  label: {en: "Field-adjusted rate, lower bound", ru: "Скорость с поправкой, нижняя граница"}
  settable: no
  source: "own:field rate"
  formula:
    - {when: [field_rate_spread is given], value: field_rate_mm_y / field_rate_spread}
field_rate_high_mm_y:
  unit: mm/y
  label: {en: "Field-adjusted rate, upper bound", ru: "Скорость с поправкой, верхняя граница"}
  settable: no
  source: "own:field rate"
  formula:
    - {when: [field_rate_spread is given], value: field_rate_mm_y * field_rate_spread}
