# Trouble
memory: {en: There is not enough memory for this file; split it., ru: Для этого файла не хватает памяти; разбейте его.}
system: {en: "The system refused: {cause}", ru: "Система отказала: {cause}"}
internal:
  en: "This is a fault in the program, not in your data ({cause}). Set CORROSION_ADVISOR_DEBUG=1 for the details, and please report it."
  ru: "Это ошибка программы, а не ваших данных ({cause}). Подробности даст CORROSION_ADVISOR_DEBUG=1; пожалуйста, сообщите о ней."
pair: {en: "{option} takes NAME=VALUE, not «{text}»", ru: "{option} принимает ИМЯ=ЗНАЧЕНИЕ, а не «{text}»"}
date: {en: "{option} takes a date such as 2024-03-25, not «{text}»", ru: "{option} принимает дату вида 2024-03-25, а не «{text}»"}
not_recorded: {en: "This run was not recorded. {cause}", ru: "Этот расчёт не записан в журнал. {cause}"}

# assess
reading: {en: Reading, ru: Чтение}
assessing: {en: Assessing, ru: Расчёт}
written: {en: "Wrote {path}.", ru: "Записан файл {path}."}
csv_one_kind:
  en: A CSV result holds one kind of item; .xlsx, .html and .json hold them all.
  ru: В CSV попадает один вид объектов; все виды есть в .xlsx, .html и .json.
refused_count: {en: "refused: {count}", ru: "отклонено: {count}"}
borderline_key: {en: ordinary measurement error could change the action, ru: обычная погрешность измерений может изменить решение}
notes: {en: Notes, ru: Примечания}
assumed: {en: "Assumed: {values}.", ru: "Принято: {values}."}
readings: {en: "Readings: {values}.", ru: "Прочтения: {values}."}
columns: {en: "The columns were understood as:", ru: "Столбцы поняты так:"}
columns_read:
  en: "{count} columns were understood by their titles; `columns FILE` shows how."
  ru: "Столбцов, понятых по заголовкам: {count}. Как именно, покажет `columns ФАЙЛ`."
next:
  en: "For the reasons: explain FILE ID. For remedies: what-if FILE ID. For routine advice and every treatment: --details."
  ru: "Обоснование: explain ФАЙЛ ID. Меры: what-if ФАЙЛ ID. Регламентные работы и все обработки: --details."
own_rules: {en: "Rules: {folder}.", ru: "Правила: {folder}."}
run: {en: "Recorded as run {run}.", ru: "Записано как расчёт {run}."}
column_treatment: {en: Treatment, ru: Обработка}
column_tonnes: {en: "{unit:t/y}", ru: "{unit:t/y}"}
column_cost: {en: Cost, ru: Затраты}
column_hazard: {en: Hazard class, ru: Класс опасности}
column_flash: {en: "Flash, {unit:C}", ru: "Вспышка, {unit:C}"}

# explain
advice: {en: Advice, ru: Рекомендации}
all_given: {en: Inputs, ru: Исходные данные}
all_assumed: {en: Assumptions, ru: Допущения}
all_unknown: {en: Not known, ru: Неизвестно}
all_readings: {en: How the sources were read, ru: Как прочитаны источники}
how_given: {en: given, ru: задано}
how_assumed: {en: assumed, ru: принято}
more_facts: {en: "Name one of these after the id to see it explained: {names}.", ru: "Чтобы увидеть расчёт, укажите после id одну из величин: {names}."}

# what-if
before: {en: Before, ru: Было}
after: {en: After, ru: Стало}
reordered: {en: in another order, ru: другой порядок}
no_decision_changes: {en: No decision changes., ru: Ни одно решение не меняется.}
new_advice: {en: With this change, ru: После изменения}
pressure_drop: {en: "Pressure drop about {drop} (an estimate from outside the standard)", ru: "Потери давления около {drop} (оценка вне РД)"}
proposal_borderline: {en: "The gain is within measurement error; leave a reserve.", ru: "Выигрыш в пределах погрешности измерений; оставьте запас."}
margins: {en: Margins, ru: Запас до порогов}
column_value: {en: Value, ru: Значение}
column_threshold: {en: Threshold, ru: Порог}
column_margin: {en: Margin, ru: Запас}
flips: {en: "Ordinary measurement error would change a verdict:", ru: "Обычная погрешность измерений изменила бы вывод:"}
no_flips: {en: No one measurement error changes a verdict., ru: Ни одна отдельная погрешность измерений вывода не меняет.}

# rules
local: {en: (your own), ru: (ваше)}
list_parameter: {en: Parameters, ru: Параметры}
list_table: {en: Tables, ru: Таблицы}
list_reagent: {en: Reagents, ru: Реагенты}
list_reading: {en: Readings; the first choice is the default, ru: Прочтения; первый вариант действует по умолчанию}
list_fact: {en: Facts, ru: Величины}
list_next: {en: "For any of them in words: rules show NAME.", ru: "Подробнее о любом: rules show ИМЯ."}
policy_unique: {en: Exactly one rule holds., ru: Срабатывает ровно одно правило.}
policy_first: {en: The first rule that holds decides., ru: Решает первое сработавшее правило.}
policy_collect: {en: Every rule that holds counts., ru: Учитываются все сработавшие правила.}
applies: {en: "Applies when {text}", ru: "Применяется, если {text}"}
when: {en: "When {text}", ru: "Если {text}"}
and: {en: "and {text}", ru: "и {text}"}
otherwise: {en: When no earlier rule holds, ru: Если не сработало ни одно из предыдущих правил}
then: {en: "Then {name} = {value}", ru: "То {name} = {value}"}
text_say: {en: "Advises: {text}", ru: "Рекомендует: {text}"}
text_note: {en: "Notes once: {text}", ru: "Отмечает один раз: {text}"}
text_warn: {en: "Warns: {text}", ru: "Предупреждает: {text}"}
text_brief: {en: "In a list: {text}", ru: "В списке: {text}"}
text_refuse: {en: "Refuses the item: {text}", ru: "Отклоняет объект: {text}"}
text_if_unknown: {en: "While unknown: {text}", ru: "Пока неизвестно: {text}"}
text_provided: {en: "While unknown: provided that {text}", ru: "Пока неизвестно: при условии, что {text}"}
lookup_linear: {en: Interpolated between the rows., ru: Между строками интерполируется.}
lookup_nearest: {en: The nearest row is taken., ru: Берётся ближайшая строка.}
lookup_up_to: {en: A row covers the values up to and including its x., ru: Строка действует до своего x включительно.}
lookup_from: {en: A row covers the values from its x on., ru: Строка действует начиная со своего x.}
exported:
  en: "Wrote {count} rule files to {folder}. Edit them, run `rules check {folder}`, and use them with --rules {folder}."
  ru: "В {folder} записано файлов правил: {count}. Измените их, выполните `rules check {folder}` и подключайте через --rules {folder}."
faults: {en: "Faults: {count}.", ru: "Ошибок: {count}."}
no_faults: {en: No faults found., ru: Ошибок не найдено.}
no_examples: {en: "there are no examples, so nothing was tested", ru: "примеров нет, поэтому ничего не проверено"}
unfired: {en: "no example fires {id}", ru: "ни в одном примере не срабатывает {id}"}
examples:
  en: "Examples: {passed} passed, {failed} failed. Rules that none fires: {unfired}."
  ru: "Примеры: пройдено {passed}, не пройдено {failed}. Правил без примера: {unfired}."
rule_changes: {en: "Changes in the rules: {count}", ru: "Изменений в правилах: {count}"}
decision_changes: {en: "Decisions that change: {count}", ru: "Меняется решений: {count}"}
rest_json: {en: "{count} more; --format json lists them all.", ru: "Ещё {count}; все выводит --format json."}

# audit
no_runs: {en: No recorded run matches., ru: Подходящих расчётов в журнале нет.}
column_run: {en: Run, ru: Расчёт}
column_time: {en: "Time, UTC", ru: "Время, UTC"}
column_command: {en: Command, ru: Команда}
column_file: {en: File, ru: Файл}
column_items: {en: Items, ru: Объекты}
recorded:
  en: "Run {id}: {command} of {file} at {time}, by version {version} with rules {digest}."
  ru: "Расчёт {id}: {command} для {file} в {time}, версия {version}, правила {digest}."
chain_holds: {en: "Runs: {count}, all intact. The last hash is {hash}.", ru: "Расчётов: {count}, все целы. Последний хеш: {hash}."}
chain_broken: {en: "Runs: {count}. The log does not verify.", ru: "Расчётов: {count}. Журнал не прошёл проверку."}
