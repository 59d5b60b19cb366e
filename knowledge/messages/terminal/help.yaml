# Each text of `--help`, found by its English wording. A test holds that none is missing.
root:
  en: "Advice on internal corrosion of oil gathering lines, with its clauses and its numbers. Start with `advise`, or with `template field.xlsx` and then `assess field.xlsx`."
  ru: "Рекомендации по внутренней коррозии нефтесборных трубопроводов, с пунктами РД и расчётом.\n\nНачните с `advise` или с `template field.xlsx`, а затем `assess field.xlsx`."
version:
  en: "Show the version and the matcher."
  ru: "Показать версию программы и механизма правил."
files:
  en: "Tables, case files (YAML, JSON) or folders of them; together they make one case."
  ru: "Таблицы, файлы расчёта (YAML, JSON) или папки с ними; вместе они составляют один расчёт."
format:
  en: "Text for people, JSON for programs."
  ru: "Текст для людей, JSON для программ."
units:
  en: "The units of text and reports; JSON and CSV stay metric."
  ru: "Единицы в тексте и отчётах; JSON и CSV остаются метрическими."
no_record:
  en: "Keep this run out of the decision log."
  ru: "Не записывать расчёт в журнал."
rules_option:
  en: "A folder of your own rules."
  ru: "Папка с вашими правилами."
lang:
  en: "By default, that of the locale."
  ru: "Язык; по умолчанию язык системы."
reading:
  en: "Read a doubtful place otherwise; see `rules list`."
  ru: "Прочитать сомнительное место иначе; см. `rules list`."
as_of:
  en: "The day that ages count to; by default today."
  ru: "Дата оценки; по умолчанию сегодня."
assess:
  en: "Make every decision that the data allow."
  ru: "Принять все решения, какие позволяют данные."
assess_files:
  en: "Tables, case files or folders of them; then the items to show in full, if any."
  ru: "Таблицы, файлы исходных данных или папки; за ними можно назвать объекты, которые нужно показать полностью."
assess_output:
  en: "Write a .json, .csv, .xlsx or .html report."
  ru: "Записать отчёт .json, .csv, .xlsx или .html."
assess_limit:
  en: "Items of each kind to show; 0 for all. By default, a screenful."
  ru: "Сколько объектов каждого вида показать; 0 — все. По умолчанию — сколько войдёт в экран."
assess_details:
  en: "Show each item in full, with every treatment."
  ru: "Показать каждый объект полностью, со всеми обработками."
explain:
  en: "Say what decided a result, and where each fact stands in the files."
  ru: "Показать, на чём основано решение и где в файлах стоит каждая величина."
first_file:
  en: "A table, a case file or a folder; more may follow it."
  ru: "Таблица, файл расчёта или папка; можно указать несколько."
item:
  en: "The item, or a line's two ends; write KIND:ID where two kinds share an id."
  ru: "Объект или два конца участка; если имя есть у объектов двух видов, пишите ВИД:ID."
explain_fact:
  en: "One fact, or a rule's id."
  ru: "Одна величина или имя правила."
explain_why_not:
  en: "A decision's value, a reagent or a technology."
  ru: "Почему не это значение решения, реагент или технология."
explain_details:
  en: "Show the whole calculation, down to the inputs."
  ru: "Показать весь расчёт, вплоть до исходных данных."
explain_depth:
  en: "Stop this many steps under the verdict."
  ru: "На сколько шагов вглубь от вывода идти."
what_if:
  en: "Find the smallest changes that improve the verdict, or try one."
  ru: "Найти наименьшие изменения, улучшающие вывод, или проверить своё."
what_if_set:
  en: "Try this change; may be repeated."
  ru: "Проверить это изменение; можно повторять."
advise:
  en: "Consult it: it asks only what can still change the answer."
  ru: "Консультация: только вопросы, способные изменить ответ."
advise_files:
  en: "Start from these data. An ID after them is the item to talk about."
  ru: "Начать с этих данных. ID после них — объект, о котором пойдёт речь."
advise_topic:
  en: "Skip the first question: leaks, protection, inhibitor, wall, …"
  ru: "Пропустить первый вопрос: `leaks`, `protection`, `inhibitor`, `wall`, …"
advise_save:
  en: "Where to keep the answers."
  ru: "Куда сохранить ответы."
plan:
  en: "Spend a budget where it averts the most."
  ru: "Распределить бюджет так, чтобы предотвратить наибольший ущерб."
plan_budget:
  en: "The year's money, in the currency of your prices."
  ru: "Деньги на год, в валюте ваших цен."
plan_years:
  en: "The horizon of benefits; 5 years by default."
  ru: "За сколько лет считать выгоду; по умолчанию 5."
plan_why:
  en: "Show why one line is in or out."
  ru: "Показать, почему участок вошёл или не вошёл в план."
plan_output:
  en: "Write a .json, .xlsx or .html report."
  ru: "Записать отчёт .json, .xlsx или .html."
plan_limit:
  en: "Actions to show as text; 0 for all."
  ru: "Сколько мероприятий показать; 0 — все."
backtest:
  en: "Score the failure forecast on your own past, beside the plain rankings."
  ru: "Проверить прогноз отказов на вашей истории, сравнив с простыми способами."
backtest_cut:
  en: "Use only what was known before it."
  ru: "Использовать только то, что было известно до этой даты."
backtest_years:
  en: "The years to score after it."
  ru: "Сколько лет после неё проверять."
columns:
  en: "Show how each column is read; on a terminal, ask about the rest and save the answers."
  ru: "Показать, как понят каждый столбец; в терминале спросить об остальных и запомнить ответы."
columns_set:
  en: "Save this answer without asking; FACT may be id or unused. May be repeated."
  ru: "Запомнить ответ без вопроса; ВЕЛИЧИНА может быть `id` или `unused`. Можно повторять."
template:
  en: "Write a blank with labels, units and an example."
  ru: "Записать бланк с названиями, единицами и примером."
template_path:
  en: "A new .yaml, .csv or .xlsx file."
  ru: "Новый файл .yaml, .csv или .xlsx."
rules:
  en: "Read, copy out and verify the rules."
  ru: "Читать, выгружать и проверять правила."
rules_list:
  en: "List the rules, parameters, tables, reagents and readings."
  ru: "Перечислить правила, параметры, таблицы, реагенты и прочтения."
rules_list_name:
  en: "An id, a clause or a fact."
  ru: "Имя правила, пункт или величина."
rules_show:
  en: "Show rules in words, with their sources, readings and tables."
  ru: "Показать правила словами, с источниками, прочтениями и таблицами."
rules_show_name:
  en: "An id, a clause such as 3.6.1 or table6, or a fact."
  ru: "Имя правила, пункт (например, `3.6.1` или `table6`) или величина."
rules_init:
  en: "Start a folder that holds only your differences from the shipped rules."
  ru: "Завести папку только с вашими отличиями от штатных правил."
rules_export:
  en: "Write a complete copy of the rules into a new folder. Upgrades do not reach it."
  ru: "Записать полную копию правил в новую папку. Обновления её не затронут."
rules_upgrade:
  en: "Write your own edits in DIR, made to an earlier release, as a folder of differences."
  ru: "Записать ваши правки к прежней версии правил из ПАПКИ как папку отличий."
rules_new:
  en: "A new folder."
  ru: "Новая папка."
rules_check:
  en: "Find faults: schema, names, types, units, cycles, gaps, overlaps, conflicts, dead rules."
  ru: "Найти ошибки: схема, имена, типы, единицы, циклы, пробелы, наложения, противоречия, лишние правила."
rules_folder:
  en: "The same as --rules DIR."
  ru: "То же, что --rules ПАПКА."
rules_test:
  en: "Run the examples beside the rules, and name the rules that none of them fires."
  ru: "Выполнить примеры к правилам и назвать правила, не сработавшие ни разу."
rules_diff:
  en: "Show what the rules in DIR change, in the rules and in the decisions and advice on FILE."
  ru: "Показать, что ПАПКА меняет в правилах, а также в решениях и рекомендациях по ФАЙЛУ."
rules_schema:
  en: "Print the JSON Schema of a kind of file, for an editor."
  ru: "Вывести схему JSON для файлов одного вида, для редактора."
audit:
  en: "Look into the decision log."
  ru: "Просмотреть журнал решений."
audit_list:
  en: "List the recorded runs, oldest first."
  ru: "Перечислить записанные расчёты, начиная со старых."
audit_item:
  en: "Only runs that assessed this item."
  ru: "Только расчёты с этим объектом."
audit_date:
  en: "Only runs of this day, month or year (UTC), as 2024-03-25."
  ru: "Только расчёты за этот день, месяц или год (UTC), например 2024-03-25."
audit_since:
  en: "Only runs from this date on."
  ru: "Только расчёты начиная с этой даты."
audit_until:
  en: "Only runs up to and including this date."
  ru: "Только расчёты по эту дату включительно."
audit_decided:
  en: "Only runs that decided this."
  ru: "Только расчёты с таким решением."
audit_show:
  en: "Show what a run ordered and why, for all its items or for one."
  ru: "Показать, что и почему предписал расчёт, по всем объектам или по одному."
audit_run:
  en: "A run's id, its number, or `last`."
  ru: "Имя расчёта, его номер или `last`."
audit_explain:
  en: "Explain this item."
  ru: "Обосновать этот объект."
audit_fact:
  en: "Explain only this fact of it."
  ru: "Обосновать только эту его величину."
plan_spend_all:
  en: "Also buy work that costs more than it averts."
  ru: "Включать и работы, затраты на которые выше предотвращаемого ущерба."
audit_diff:
  en: "Show what changed between two runs, and the record, rule or option behind each change."
  ru: "Показать, что изменилось между двумя расчётами и какая запись, правило или параметр тому причиной."
audit_only:
  en: "Show only this item."
  ru: "Показать только этот объект."
audit_limit:
  en: "Items to show as text; 0 for all."
  ru: "Сколько объектов показать в тексте; 0 — все."
audit_details:
  en: "Show the whole calculation, or all the advice."
  ru: "Показать весь расчёт или все рекомендации."
audit_output:
  en: "Write the run's report again."
  ru: "Заново записать отчёт по этому расчёту."
audit_action:
  en: "Only runs in which this action was in force."
  ru: "Только расчёты, где было предписано это действие."
audit_due_by:
  en: "Only runs that wanted a survey by this date."
  ru: "Только расчёты, требовавшие замера до этой даты."
audit_by:
  en: "Only runs of this author."
  ru: "Только расчёты этого автора."
audit_verify:
  en: "Check that no recorded run has been altered or removed."
  ru: "Проверить, что ни один расчёт не изменён и не удалён."
audit_replay:
  en: "Assess a run's inputs again, by its stored rules or by --rules, and list what differs."
  ru: "Повторить расчёт по сохранённым правилам или по --rules и показать отличия."
browse:
  en: "Go through the whole field on one screen: orders, histories, reasons and the programme."
  ru: "Весь фонд на одном экране: меры, история, обоснование и программа работ."
override:
  en: "Record your own decision on a line. Without --action, list the decisions."
  ru: "Записать своё решение по участку. Без --action — показать решения."
override_folder:
  en: "The folder of records, or one file."
  ru: "Папка с данными или один файл."
override_item:
  en: "The line or component."
  ru: "Участок или деталь."
override_action:
  en: "Your decision: replace, repair, measure, protect, improve, watch or sound."
  ru: "Ваше решение: replace (заменить), repair (ремонтировать), measure (замерить), protect (защищать), improve (улучшить), watch (наблюдать) или sound (мер не нужно)."
override_reason:
  en: "Why; reports show it."
  ru: "Основание; оно войдёт в отчёты."
override_by:
  en: "Who decided; by default, you."
  ru: "Кто решил; по умолчанию вы."
override_until:
  en: "The day on which it lapses."
  ru: "День, когда решение теряет силу."
override_withdraw:
  en: "End the item's decision; its entry stays."
  ru: "Отозвать решение; запись о нём останется."

# What stands for a value
mark_file: {en: FILE, ru: ФАЙЛ}
mark_path: {en: PATH, ru: ПУТЬ}
mark_dir: {en: DIR, ru: ПАПКА}
mark_new: {en: NEW, ru: НОВАЯ}
mark_name: {en: NAME, ru: ИМЯ}
mark_choice: {en: CHOICE, ru: ВАРИАНТ}
mark_date: {en: DATE, ru: ДАТА}
mark_fact: {en: FACT, ru: ВЕЛИЧИНА}
mark_value: {en: VALUE, ru: ЗНАЧЕНИЕ}
mark_amount: {en: AMOUNT, ru: СУММА}
mark_title: {en: TITLE, ru: ЗАГОЛОВОК}
mark_unit: {en: UNIT, ru: ЕДИНИЦА}
mark_run: {en: RUN, ru: РАСЧЁТ}
mark_folder: {en: FOLDER, ru: ПАПКА}
mark_urgency: {en: URGENCY, ru: ДЕЙСТВИЕ}
mark_text: {en: TEXT, ru: ТЕКСТ}
