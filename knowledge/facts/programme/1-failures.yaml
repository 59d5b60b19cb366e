# What the field's failure log says of a line. A formula of `none` marks what the fit supplies.
failures_since:
  type: date
  label: {en: Failures logged since, ru: Начало журнала отказов}
failures_per_year:
  symbol: λ
  label: {en: Expected failures a year, ru: Ожидаемое число отказов в год}
  range: [0, 10000]
