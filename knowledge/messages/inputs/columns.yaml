# Columns that were not read
because: {en: " Its cells do not fit the title: {why}.", ru: " Значения не подходят к заголовку: {why}."}
not_its_word: {en: "«{text}» is not a word known for it", ru: "слово «{text}» для него неизвестно"}
no_fitting_unit: {en: "it has no unit, and they fit none of the usual ones", ru: "единица не указана, и ни одна из обычных не подходит"}
no_unit:
  en: "«{title}» has no unit, its values would fit several ({units}), and it is not used. Add the unit to the title, or give it in `columns`."
  ru: "У «{title}» не указана единица, а значениям подходят несколько ({units}); столбец не используется. Допишите единицу в заголовок или укажите её в команде `columns`."
other_unit:
  en: "«{title}» has no unit, and is not used. Its values would suit {units}, but nothing in the table says so. Add the unit to the title, or give it in `columns`."
  ru: "У «{title}» не указана единица; столбец не используется. Значениям подошли бы {units}, но таблица этого не подтверждает. Допишите единицу в заголовок или укажите её в команде `columns`."
not_nodes: {en: "they are numbers, not names of nodes", ru: "это числа, а не названия узлов"}
pickets: {en: "a plain number may be metres or a picket's number", ru: "простое число может быть и метрами, и номером пикета"}
zeros:
  en: "«{title}» holds only zeros and is taken as not filled in. If they are true, confirm the column in `columns`."
  ru: "В «{title}» одни нули; столбец считается незаполненным. Если нули верны, подтвердите столбец в команде `columns`."
conflict:
  en: "«{title}» contradicts {others} (rows: {count}; first in {row}) and is not used there. Correct the table, or say in `columns` which column is not needed."
  ru: "«{title}» противоречит столбцам {others} (строк: {count}; впервые — {row}) и в этих строках не используется. Исправьте таблицу или укажите в команде `columns`, какой столбец не нужен."
reading_or_limit:
  en: "«{title}» stands beside another reading, so it may be the thinnest reading or the least wall allowed, and it is not used."
  ru: "«{title}» стоит рядом с другим замером: это может быть и наименьший замер, и наименьшая допустимая толщина; столбец не используется."
reading_or_nominal:
  en: "«{title}» may be a reading or the nominal wall, and it is not used."
  ru: "«{title}» может быть и замером, и номинальной толщиной; столбец не используется."
safety:
  en: "{table}: {why} It may be a thickness, a defect's depth, a corrosion rate, a pressure or a date of survey, so no line of this table is called sound until `columns` settles it."
  ru: "{table}: {why} Это может быть толщина, глубина дефекта, скорость коррозии, давление или дата замера, поэтому участки этой таблицы не считаются исправными, пока столбец не указан в команде `columns`."
unused: {en: "Columns that no rule needs: {titles}{more}.", ru: "Столбцы, которые правилам не нужны: {titles}{more}."}
more: {en: " and {count} more", ru: " и ещё {count}"}

# Columns that were read with an assumption
gauge_unit: {en: "{unit} gauge", ru: "{unit} изб."}
told_unit:
  en: "«{title}» has no unit, and takes one from the table's other columns: {unit}."
  ru: "У «{title}» не указана единица; принято: {unit}, как следует из других столбцов таблицы."
holds_other:
  en: "«{title}» holds {what}, as {others} show, and was read so."
  ru: "«{title}» содержит {what}, как видно из столбцов {others}; так он и прочитан."
in_gas:
  en: "«{title}» may be of the gas and cannot be turned into mg/l of water. «{name}» is taken as present above {limit}{unit} and absent at 0; this limit is ours, not the standard's."
  ru: "«{title}» может относиться к газу и в мг/л воды не пересчитывается. Принято: «{name}» есть при значении выше {limit}{unit} и отсутствует при 0; порог наш, а не из РД."
balanced: {en: "Worked out from {titles}: {names}.", ru: "По столбцам {titles} вычислено: {names}."}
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
known_make: {en: "Recognised as {make}.", ru: "Распознано: {make}."}
listing:
  en: "Read as an in-line listing. Rows: {rows}; losses of metal: {defects}; sleeves and wraps: {sleeves}."
  ru: "Прочитано как результаты ВТД. Строк: {rows}; потерь металла: {defects}; муфт: {sleeves}."
unjudged:
  en: "The listing has dents or cracks ({count}), and the program has no method for them. Have them assessed separately."
  ru: "В результатах ВТД есть вмятины или трещины ({count}); метода для них в программе нет. Оцените их отдельно."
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

# The `columns` command
head_column: {en: Column, ru: Столбец}
head_reading: {en: Read as, ru: Прочитан как}
head_samples: {en: Values, ru: Значения}
as_id: {en: the name of the row, ru: имя строки}
as_fact: {en: "{name}", ru: "{name}"}
as_measure: {en: "{name}, {unit}", ru: "{name}, {unit}"}
as_assumed: {en: "{reading} (unit assumed)", ru: "{reading} (единица принята)"}
as_taught: {en: "{reading} (profile)", ru: "{reading} (профиль)"}
as_unused: {en: not needed, ru: не нужен}
as_unknown: {en: not understood, ru: не распознан}
as_no_unit: {en: "which unit: {units}?", ru: "какая единица: {units}?"}
as_guessed: {en: "not understood; perhaps {names}", ru: "не распознан; возможно, {names}"}
as_safety: {en: "{reading} [safety]", ru: "{reading} [безопасность]"}
all_settled: {en: Every column is read or not needed., ru: Все столбцы прочитаны или не нужны.}
left_open:
  en: "Columns not read: {count}. Run this on a terminal to be asked about them, or add --set \"TITLE=FACT, UNIT\"."
  ru: "Не прочитано столбцов: {count}. Запустите команду в терминале, и она спросит о них, или добавьте --set \"ЗАГОЛОВОК=ВЕЛИЧИНА, ЕДИНИЦА\"."
still_open: {en: "Columns not read: {count}.", ru: "Не прочитано столбцов: {count}."}
holds: {en: "{table}: {samples}", ru: "{table}: {samples}"}
ask_fact:
  en: "What is it? A number from the list or a fact's name; 0 if it is not needed; Enter skips; q ends."
  ru: "Что это? Номер из списка или имя величины; 0 — не нужен; Enter — пропустить; q — закончить."
ask_unit:
  en: "In what unit is «{name}» here? A number from the list or a unit; 0 if the column is not needed; Enter skips; q ends."
  ru: "В каких единицах здесь «{name}»? Номер из списка или единица; 0 — столбец не нужен; Enter — пропустить; q — закончить."
no_such_choice: {en: "there is no choice {text}", ru: "варианта {text} нет"}
no_such_title: {en: "no column is headed «{title}».{hint}", ru: "столбца «{title}» нет.{hint}"}
needs_unit: {en: "«{title}» needs a unit, as in {name}, {unit}", ru: "для «{title}» нужна единица, например: {name}, {unit}"}
does_not_fit: {en: "its values do not fit: {why}", ru: "значения не подходят: {why}"}
saved: {en: "Saved in {file}; later runs find it there.", ru: "Сохранено в {file}; следующие запуски найдут его там."}
profile_heading:
  en: How corrosion-advisor reads the columns of the files in this folder. `columns` rewrites it.
  ru: Как corrosion-advisor читает столбцы файлов этой папки. Команда `columns` его перезаписывает.
