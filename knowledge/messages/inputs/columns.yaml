# Columns that were not read
because: {en: " Its cells do not fit the title: {why}.", ru: " Значения не подходят к заголовку: {why}."}
not_its_word: {en: "«{text}» is not a word known for it", ru: "слово «{text}» для него неизвестно"}
no_fitting_unit: {en: "it has no unit, and they fit none of the usual ones", ru: "единица не указана, и ни одна из обычных не подходит"}
no_unit:
  en: "«{title}» has no unit, its values would fit several ({units}), and it is not used. Add the unit to the title, or give it in `columns`."
  ru: "У «{title}» не указана единица, а значениям подходят несколько ({units}); столбец не используется. Допишите единицу в заголовок или укажите её в команде `columns`."
safety:
  en: "{table}: {why} It may be a thickness, a pressure or a date of survey, so no line of this table is called sound until `columns` settles it."
  ru: "{table}: {why} Это может быть толщина, давление или дата замера, поэтому участки этой таблицы не считаются исправными, пока столбец не указан в команде `columns`."
unused: {en: "Columns that no rule needs: {titles}{more}.", ru: "Столбцы, которые правилам не нужны: {titles}{more}."}
more: {en: " and {count} more", ru: " и ещё {count}"}

# Columns that were read with an assumption
gauge_unit: {en: "{unit} gauge", ru: "{unit} изб."}
told_unit:
  en: "«{title}» has no unit and was read in {unit}, the only one that its values fit."
  ru: "У «{title}» не указана единица; принято: {unit} — только она подходит к значениям."
disagree_first:
  en: "{table}: «{first}» and «{second}» disagree (rows: {count}; first in {row}); «{first}» was taken."
  ru: "{table}: «{first}» и «{second}» расходятся (строк: {count}; впервые — {row}); принят столбец «{first}»."
disagree_least:
  en: "{table}: «{first}» and «{second}» disagree (rows: {count}; first in {row}); the least was taken."
  ru: "{table}: «{first}» и «{second}» расходятся (строк: {count}; впервые — {row}); принято наименьшее."
disagree_greatest:
  en: "{table}: «{first}» and «{second}» disagree (rows: {count}; first in {row}); the greatest was taken."
  ru: "{table}: «{first}» и «{second}» расходятся (строк: {count}; впервые — {row}); принято наибольшее."

# Cells that were read with an assumption
not_detected: {en: "In «{title}», {texts} was read as not detected.", ru: "В «{title}» {texts} прочитано как «не обнаружено»."}
undetected_below:
  en: "In «{title}», {texts} was read as under the limit of detection, that is as 0."
  ru: "В «{title}» {texts} прочитано как «ниже предела обнаружения», то есть 0."
traces: {en: "In «{title}», {texts} was read as present.", ru: "В «{title}» {texts} прочитано как «есть»."}
blank: {en: "In «{title}», {texts} was read as not measured.", ru: "В «{title}» {texts} прочитано как «не измерялось»."}
bound: {en: "In «{title}», {texts} was read as the bound itself.", ru: "В «{title}» вместо {texts} принята сама граница."}
range_high: {en: "In «{title}», the upper end of {texts} was taken.", ru: "В «{title}» из {texts} принята верхняя граница."}
range_low: {en: "In «{title}», the lower end of {texts} was taken.", ru: "В «{title}» из {texts} принята нижняя граница."}
range_middle: {en: "In «{title}», the middle of {texts} was taken.", ru: "В «{title}» из {texts} принята середина."}
nominal:
  en: "In «{title}», {texts} was read as the outer diameter of steel pipe of that nominal size."
  ru: "В «{title}» для {texts} принят наружный диаметр стальной трубы этого условного прохода."
unknown_word:
  en: "In «{title}», {texts} was not understood, so those rows are assessed without «{name}»."
  ru: "В «{title}» не распознано: {texts}; эти строки оценены без величины «{name}»."

# The profile and the vocabulary
profile_used: {en: "Columns were read as the profile {file} says.", ru: "Столбцы прочитаны по профилю {file}."}
two_profiles: {en: "«{title}» is read otherwise in {other}; make them agree", ru: "в {other} столбец «{title}» читается иначе; согласуйте их"}
not_profile:
  en: "a profile has `format: 1` and `columns:`, where each title has a fact's name, or `fact` and `unit`"
  ru: "в профиле должны быть `format: 1` и `columns:`, где у каждого заголовка — имя величины либо `fact` и `unit`"
profile_unit: {en: "{unit} is not a unit of {name}", ru: "{unit} — не единица величины {name}"}
not_saved: {en: "the profile could not be saved: {cause}", ru: "не удалось сохранить профиль: {cause}"}
pattern: {en: "not a valid regular expression: {cause}", ru: "ошибка в регулярном выражении: {cause}"}
currencies:
  en: "the costs are in different currencies ({currencies}); convert them to one"
  ru: "стоимости даны в разных валютах ({currencies}); приведите их к одной"
