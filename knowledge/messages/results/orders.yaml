now: {en: now, ru: сейчас}
before_restart: {en: before restart, ru: до пуска}
by: {en: "by {date}", ru: "до {date}"}
survey_now: {en: measure now, ru: замер сейчас}
survey_by: {en: "measure by {date}", ru: "замер до {date}"}
nominal: {en: "DN {size}", ru: "Ду {size}"}
as_of: {en: "as of {date}", ru: "на {date}"}
input: {en: "{label}", ru: "«{label}»"}
unasked:
  en: "Not assessed, for lack of data: {names}. `template` writes the columns to fill in."
  ru: "Не оценено, так как нет данных: {names}. Нужные столбцы выводит `template`."
typical: {en: "Typical values were assumed: {values}.", ru: "Приняты типовые значения: {values}."}
