# What the field's failure log says of a line. A formula of `none` marks what the fit supplies.
failures_since:
  type: date
  label: {en: Failures logged since, ru: Начало журнала отказов}
pipe_length_km:
  unit: km
  label: {en: Length of pipe, ru: Длина труб}
  internal: yes
  settable: no
  source: "own:failure model"
  formula: parallel_lines * length_m / 1000
field_is_held:
  type: flag
  label: {en: What the field taught is not learnt anew, ru: Выводы по месторождению не пересчитываются}
  internal: yes
  formula: none
usual_failures_per_year:
  symbol: μ
  label: {en: Failures a year of such lines here, ru: Отказов в год у таких участков}
  internal: yes
  formula: none
failure_shape:
  symbol: k
  label: {en: Weight of the field's experience, ru: Вес опыта месторождения}
  internal: yes
  formula: none
own_failures:
  symbol: n
  label: {en: Failures of this line, ru: Отказы этого участка}
  internal: yes
  formula: none
usual_failures:
  symbol: m
  label: {en: Failures of such a line over the same years, ru: Отказы такого участка за те же годы}
  internal: yes
  formula: none
failures_per_year:
  symbol: λ
  label: {en: Expected failures a year, ru: Ожидаемое число отказов в год}
  range: [0, 10000]
  source: "own:failure model"
  formula:
    - when: [usual_failures_per_year is given]
      value: usual_failures_per_year * (failure_shape + own_failures) / (failure_shape + usual_failures)
      note:
        en: >-
          Such lines fail {usual_failures_per_year} times a year here. This one had {own_failures}
          where they would have had {usual_failures}, so its rate is likely {failures_per_year_low}
          to {failures_per_year_high}.
        ru: >-
          У таких участков здесь отказов в год: {usual_failures_per_year}. У этого отказов было
          {own_failures} при обычных {usual_failures}, поэтому его частота, вероятно, от
          {failures_per_year_low} до {failures_per_year_high}.
failures_per_year_low:
  label: {en: "Failures a year, lower bound", ru: "Отказов в год, нижняя граница"}
  formula: none
failures_per_year_high:
  label: {en: "Failures a year, upper bound", ru: "Отказов в год, верхняя граница"}
  formula: none
