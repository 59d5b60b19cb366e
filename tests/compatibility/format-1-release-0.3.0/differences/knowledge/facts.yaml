failures_in_12_months:
  label: {en: Failures in 12 months, ru: Отказов за 12 месяцев}
  formula: {count: failures, within: 12 months, where: [not relaid_since]}
