# `browse`: starting it
no_terminal:
  en: "`browse` fills the screen, so it needs a terminal. For text that can be piped or saved, use `assess`."
  ru: "`browse` работает на весь экран, и ему нужен терминал. Текст для файла или другой программы выводит `assess`."
files_or_run:
  en: "give either the files, as in `browse FOLDER`, or a recorded run, as in `browse --run last`."
  ru: "укажите либо файлы (`browse ПАПКА`), либо записанный расчёт (`browse --run last`)."
run_as_recorded:
  en: "--run opens a run with its own rules, readings, day and horizon. To try others on it, use `audit replay`."
  ru: "--run открывает расчёт с его правилами, прочтениями, датой и горизонтом. Другие можно проверить командой `audit replay`."
read_only:
  en: This is a recorded run, and it cannot be changed. Open the files themselves for that.
  ru: Это записанный расчёт, изменить его нельзя. Для этого откройте сами файлы.

# The frame
lines: {en: Lines, ru: Участки}
programme: {en: Programme, ru: Программа}
columns: {en: Columns, ru: Столбцы}
run: {en: "run {run}", ru: "расчёт {run}"}
working: {en: Working, ru: Расчёт}
planning: {en: Planning, ru: Подбор работ}
writing: {en: Writing, ru: Запись}
recording: {en: Recording, ru: Журнал}
refused:
  en: "Rows refused, and missing from the list: {count}. Press n to see why."
  ru: "Отклонено строк, и в списке их нет: {count}. Причины — по клавише n."
rest_in_notes: {en: (press n), ru: (клавиша n)}
no_notes: {en: There is nothing to note., ru: Примечаний нет.}
accept: {en: accept, ru: принять}
cancel: {en: cancel, ru: отмена}
close: {en: close, ru: закрыть}
scroll: {en: scroll, ru: листать}
type_to_narrow: {en: Type to narrow the list, ru: "Начните вводить, чтобы сузить список"}
not_empty: {en: This cannot be left empty., ru: Это поле нельзя оставить пустым.}

# The list
all: {en: all, ru: все}
worst_first: {en: Worst first, ru: Сначала худшие}
by_name: {en: By name, ru: По названию}
place: {en: "{place} of {count}", ru: "{place} из {count}"}
search_hint: {en: "Name, node or number", ru: "Название, узел или номер"}
none_found: {en: No line matches. Esc shows them all again., ru: Ничего не найдено. Esc вернёт весь список.}
ask_filter: {en: Show only, ru: Показать только}
ask_sort: {en: Sort the lines, ru: Порядок участков}

# One line
tab_order: {en: Order, ru: Меры}
tab_history: {en: History, ru: История}
tab_reasons: {en: Reasons, ru: Почему}
tab_what_if: {en: What if, ru: Что если}
no_history:
  en: These data hold no survey, failure, repair, coupon or dosing of it.
  ru: В данных нет ни замеров, ни отказов, ни ремонтов, ни образцов, ни дозировок по этому объекту.
chart_wall: {en: "Wall by year, {unit:mm}", ru: "Стенка по годам, {unit:mm}"}
chart_events: {en: Failures and repairs, ru: Отказы и ремонты}
chart_length: {en: "Wall along the line, {unit:mm} by {unit:m}", ru: "Стенка ({unit:mm}) по длине участка ({unit:m})"}
chart_coupons: {en: "Coupons, {unit:mm/y}", ru: "Образцы, {unit:mm/y}"}
chart_doses: {en: "Dose against the plan, {unit:g/m3}", ru: "Дозировка и план, {unit:g/m3}"}
sign_gone: {en: steel since renewed, ru: на заменённой трубе}
sign_earlier: {en: earlier, ru: прежний замер}
sign_current: {en: latest, ru: последний}
sign_thin: {en: rejected, ru: отбраковано}
sign_limit: {en: limit at the thinnest place, ru: предел в самом тонком месте}
records: {en: "Records, newest first: {count}", ru: "Записи, начиная с последней: {count}"}
all_decisions: {en: "Every decision, step by step", ru: Все решения по шагам}
working_out: {en: How it is worked out, ru: Как это получено}
no_trial:
  en: The smallest changes that improve the verdict. Press e to try your own.
  ru: Наименьшие изменения, улучшающие вывод. Своё изменение — клавиша e.
trial: {en: "Only a trial: e changes more, u undoes.", ru: "Это лишь проба: e — изменить ещё, u — отмена."}
stays: {en: "The action stays: {action}", ru: "Действие прежнее: {action}"}
ask_input: {en: "{id}: which value to change?", ru: "{id}: какую величину изменить?"}
ask_why_not: {en: "{id}: why not…", ru: "{id}: почему не…"}

# An engineer's decision
ask_override: {en: "{id}: your own decision", ru: "{id}: ваше решение"}
override_note:
  en: It is saved in overrides.yaml beside the records. Reports show it beside the program's, and the programme obeys it.
  ru: Оно сохраняется в overrides.yaml рядом с данными. В отчётах оно стоит рядом с расчётным, а программа работ следует ему.
withdraw: {en: withdraw the present decision, ru: отозвать прежнее решение}
ask_reason: {en: "Why? Reports show this reason.", ru: "На каком основании? Оно попадёт в отчёты."}
ask_until:
  en: On what day does it lapse? Leave it empty for no date.
  ru: До какой даты оно действует? Без срока — оставьте пустым.
until_past: {en: "With {day} the decision would lapse at once; give a later day.", ru: "Со сроком {day} решение сразу утратит силу; укажите день позже."}
ask_by: {en: "Who decided? Enter saves the decision.", ru: "Кто принял решение? Enter сохранит его."}

# The programme
summary: {en: Summary, ru: Итоги}
enters: {en: Enters, ru: Добавилось}
leaves: {en: Leaves, ru: Выбыло}
against:
  en: "Against the last programme ({budget}): {enters} in, {leaves} out."
  ru: "Против прежней программы ({budget}): добавилось {enters}, выбыло {leaves}."
how_to_spend: {en: the key a, ru: клавиша a}
spending_all: {en: Work that does not pay is bought too., ru: Включаются и работы без окупаемости.}
funding: {en: "Programme: {action}, {cost}; {state}", ru: "Программа: {action}, {cost}; {state}"}
no_budget: {en: There is no programme yet. Press b to set the budget., ru: Программы пока нет. Бюджет задаёт клавиша b.}
ask_budget: {en: The year's budget, ru: Бюджет на год}
budget_note:
  en: In the currency of your prices, such as 150000000 or 150e6.
  ru: В валюте ваших цен, например 150000000 или 150e6.

# The columns
unsettled:
  en: "Columns not read: {unread}; guessed: {guessed}. They stand first."
  ru: "Столбцов не прочитано: {unread}; угадано: {guessed}. Они стоят первыми."
guessed:
  en: This reading is a guess. Confirm it or correct it.
  ru: Так столбец прочитан по догадке. Подтвердите её или исправьте.
how_to_settle:
  en: Press Enter to say what it holds. The lines are assessed again when you go back to them.
  ru: Нажмите Enter и укажите, что в нём. Участки будут пересчитаны, когда вы к ним вернётесь.
ask_fact: {en: "What is it?", ru: "Что это?"}
ask_unit:
  en: "In what unit is «{name}» here? Choose one, or type another."
  ru: "В каких единицах здесь «{name}»? Выберите или введите свою."

# Reports
ask_report_file: {en: Write the report, ru: Записать отчёт}
ask_programme_file: {en: Write the programme, ru: Записать программу работ}
forms:
  en: "The file's name ends in .html, .xlsx, .csv or .json."
  ru: "Имя файла оканчивается на .html, .xlsx, .csv или .json."
ask_replace: {en: "{path} exists. Replace it?", ru: "Файл {path} уже есть. Заменить?"}

# The keys at the foot
key_search: {en: find, ru: поиск}
key_filter: {en: filter, ru: отбор}
key_sort: {en: sort, ru: порядок}
key_change: {en: edit, ru: изменить}
key_why_not: {en: why not, ru: почему не}
key_override: {en: decide, ru: своё решение}
key_budget: {en: budget, ru: бюджет}
key_more: {en: more, ru: больше}
key_less: {en: less, ru: меньше}
key_spend_all: {en: spend all, ru: весь бюджет}
key_line: {en: to the line, ru: к участку}
key_settle: {en: say what it holds, ru: указать содержание}
key_report: {en: report, ru: отчёт}
key_help: {en: help, ru: справка}
key_quit: {en: quit, ru: выход}

# The help
keys: {en: Keys, ru: Клавиши}
everywhere: {en: Everywhere, ru: Везде}
help_move: {en: "Move; so do j, k, PgUp, PgDn, Home and End.", ru: "Перейти по списку; также j, k, PgUp, PgDn, Home и End."}
help_tabs:
  en: "Show the order, the history, the reasons, or what if; ← → turn them."
  ru: "Показать меры, историю, обоснование или «что если»; ← → листают их."
help_search: {en: "Find a line by its name, node or inventory number.", ru: "Найти участок по названию, узлу или инвентарному номеру."}
help_filter: {en: Show only the lines with one action., ru: Оставить участки с одним действием.}
help_sort: {en: Sort the list., ru: Изменить порядок списка.}
help_change: {en: Try another value and see what changes. No file is touched., ru: Попробовать другое значение и увидеть последствия. Файлы не меняются.}
help_undo: {en: Undo the last value tried., ru: Отменить последнюю пробу.}
help_why_not: {en: Ask why not another verdict or reagent., ru: "Спросить, почему не другой вывод или реагент."}
help_override: {en: "Record your own decision on the line, or withdraw it.", ru: Записать своё решение по участку или отозвать его.}
help_details: {en: "Show the order in full, with every treatment, or briefly again.", ru: "Показать меры полностью, со всеми обработками, или снова кратко."}
help_zoom: {en: Hide the list or bring it back., ru: Скрыть список или вернуть его.}
help_read:
  en: "Go to the right pane, as Tab does. In the reasons, Enter or → opens a step and ← closes it."
  ru: "Перейти в правую часть, как по Tab. В обосновании Enter или → раскрывает шаг, а ← закрывает."
help_back: {en: "Go back to the list, and then drop the search and the filter.", ru: "Вернуться к списку, а затем снять поиск и отбор."}
help_budget: {en: Set the budget and see what enters and leaves., ru: "Задать бюджет и увидеть, что добавится и что выбудет."}
help_more: {en: Add a tenth of the budget that was set., ru: Прибавить десятую часть заданного бюджета.}
help_less: {en: Take a tenth away., ru: Убавить десятую часть.}
help_spend_all:
  en: "Also buy work that does not pay, as --spend-all does; or stop doing so."
  ru: "Включить и работы, которые не окупаются, как делает --spend-all, или снова исключить их."
help_line: {en: Go to the row's line., ru: Перейти к участку этой строки.}
help_settle: {en: "Say what a column holds, and save the answer beside the files.", ru: "Указать, что в столбце, и сохранить ответ рядом с файлами."}
help_lines: {en: Show the lines., ru: Показать участки.}
help_programme: {en: Show the year's programme., ru: Показать программу работ на год.}
help_columns: {en: Show how each column was read., ru: "Показать, как прочитан каждый столбец."}
help_notes: {en: "Show the notes, the refused rows and the engineers' decisions.", ru: "Показать примечания, отклонённые строки и решения инженеров."}
help_report: {en: "Write the report, or the programme while that is shown.", ru: "Записать отчёт, а из программы работ — программу."}
help_read_again: {en: Read the files again., ru: Прочитать файлы заново.}
help_help: {en: Show this help., ru: Показать эту справку.}
help_quit: {en: Quit., ru: Выйти.}
help_end:
  en: "The keys work on a Russian layout too, and the mouse chooses rows, tabs, counts and keys. A date in brackets is the next wall survey. An action with * could change within the error of a measurement, and one with ! has a warning."
  ru: "Клавиши работают и в русской раскладке, а мышью выбираются строки, вкладки, итоги и клавиши. Дата в скобках — следующий замер стенки. Действие со знаком * может измениться в пределах погрешности измерения, а знак ! указывает на предупреждение."
