more: {en: "and {count} more", ru: "и ещё {count}"}
in_turn: {en: "{first}; {rest}", ru: "{first}; {rest}"}
in_file: {en: "{files}: {text}", ru: "{files}: {text}"}

# A folder
no_data:
  en: "this is a folder, not a file, and it has no tables or case files{skipped}"
  ru: "в этой папке нет ни таблиц, ни файлов задания{skipped}"
only: {en: ", only {names}", ru: ", только {names}"}
skipped_system: {en: "Lock and system files were passed over: {names}.", ru: "Пропущены служебные файлы: {names}."}
skipped_ours: {en: "This program's own reports are not data: {names}.", ru: "Отчёты самой программы не считаются данными: {names}."}
skipped_other: {en: "These files are not tables, and were not read: {names}.", ru: "Эти файлы — не таблицы, они не прочитаны: {names}."}
skipped_folder:
  en: "Folders inside were not read: {names}. To add one, name it in the command too."
  ru: "Вложенные папки не прочитаны: {names}. Чтобы добавить папку, укажите в команде и её."
skipped_file: {en: "{file} was not read: {cause}", ru: "Файл {file} не прочитан: {cause}"}
skipped_copy: {en: "{file} is a copy of {first}, and was read once.", ru: "{file} — копия {first}, данные прочитаны один раз."}
skipped_table:
  en: "The table at row {row} of {table} has no known headers and was not read."
  ru: "У таблицы со строки {row} в {table} нет известных заголовков, она пропущена."

# What was joined to what
read: {en: "{table} was read as: {kind} (rows: {rows}).", ru: "{table} прочитан как: {kind} (строк: {rows})."}
joined:
  en: "{table} was read as: {kind} (rows: {rows}, joined: {matched}){links}."
  ru: "{table} прочитан как: {kind} (строк: {rows}, сопоставлено: {matched}){links}."
by_title: {en: "{table} names no line in its rows; by its title it is about {id}.", ru: "В строках {table} участок не указан; по заголовку это {id}."}
one_line:
  en: "{table} names no line, so its rows of one diameter are taken for one line. If a column names the lines, point it out in `columns`."
  ru: "В {table} участки не названы, поэтому строки одного диаметра отнесены к одному участку. Если столбец с названиями есть, укажите его в команде `columns`."
by_column: {en: "{table} was joined by «{title}», a column that the tables share.", ru: "{table} сопоставлен по общему столбцу «{title}»."}
no_key:
  en: "{table} could not be joined to any line: it has no id, name or number that the other tables share. Add such a column, or point it out in `columns`.{more}"
  ru: "{table} не удалось отнести ни к одному участку: в нём нет идентификатора, названия или номера, общего с другими таблицами. Добавьте такой столбец или укажите его в команде `columns`.{more}"
none_sound:
  en: " It holds walls or failures, so until then no line is called sound."
  ru: " В нём есть замеры или отказы, поэтому до тех пор ни один участок не считается исправным."
links: {en: ": {links}", ru: ": {links}"}
unused:
  en: "{table}: these matched nothing and are not used (rows: {count}): {names}.{hint}"
  ru: "{table}: ни с чем не сопоставлены и не используются (строк: {count}): {names}.{hint}"
added:
  en: "{table}: these matched nothing in the other tables, and are assessed on their own: {names}.{hint}"
  ru: "{table}: не найдены в других таблицах и оцениваются отдельно: {names}.{hint}"
ambiguous:
  en: "{table}: these names fit more than one line, or disagree with their row's number or size, so their rows were joined to none: {names}. Add the line's id or its diameter."
  ru: "{table}: эти названия подходят нескольким участкам или расходятся с номером либо диаметром в строке, поэтому их строки ни к чему не отнесены: {names}. Добавьте идентификатор или диаметр."
unneeded:
  en: "{table}: the lines at {names} have nearer samples, which are used instead."
  ru: "{table}: для участков у {names} есть более близкие пробы, приняты они."
blank_rows:
  en: "{table}: these rows name a line, but hold no record of it: {rows}."
  ru: "{table}: в этих строках назван участок, но нет самой записи: {rows}."
blend:
  en: "Several lines end at {node}, so its sample is a blend. It is taken for {ids}."
  ru: "К {node} подходит несколько участков, проба там — смесь. Она принята для {ids}."
same_nodes: {en: "These were taken for one node or pad: {names}.", ru: "Приняты за один узел или куст: {names}."}
latest:
  en: "{table} lists its lines on several dates; the latest row of each is used."
  ru: "В {table} участки даны на несколько дат; для каждого принята последняя строка."
well_flows:
  en: "No table gives the lines' flows, so each pad yields the sum of its wells in {table}. Check that it lists them all."
  ru: "Расходы участков нигде не заданы, поэтому подача куста принята по сумме его скважин в {table}. Проверьте, все ли они там."
pooled_wells: {en: "the pad's wells together, from row {number} on", ru: "скважины куста вместе, начиная со строки {number}"}
ignored:
  en: "{table}: in a table of this kind, these say nothing of the line today and are not used: {names}."
  ru: "{table}: в таблице этого вида не относятся к нынешнему состоянию участка и не используются: {names}."

stray_wall:
  en: "A thin wall, {value} mm, was not joined to any line of your lists: «{name}» ({place}).{hint}{more}"
  ru: "Тонкая стенка, {value} мм, не отнесена ни к одному участку из ваших списков: «{name}» ({place}).{hint}{more}"
stray_defect:
  en: "A deep defect, {value} % of the wall, was not joined to any line of your lists: «{name}» ({place}).{hint}{more}"
  ru: "Глубокий дефект, {value} % стенки, не отнесён ни к одному участку из ваших списков: «{name}» ({place}).{hint}{more}"
more_strays: {en: " Other such names: {count}.", ru: " Других таких названий: {count}."}
repairs_in: {en: "{table}: repairs were found in the text of «{title}».", ru: "{table}: сведения о ремонтах взяты из текста столбца «{title}»."}
repair_by_title: {en: "{table}: by its title, the kind of each repair is: {kind}.", ru: "{table}: по названию таблицы для всех строк принят вид ремонта: {kind}."}
no_repair:
  en: "{table}: the work in these rows is only planned, or is not on the pipe, so it clears no reading: {rows}."
  ru: "{table}: работы в этих строках лишь намечены или не относятся к трубе, поэтому замеры остаются в силе: {rows}."

# Months and years
unfolded:
  en: "{table} has its months or years across. They were read as dated rows of {titles}."
  ru: "В {table} месяцы или годы идут по столбцам. Они прочитаны как строки с датами: {titles}."
dated: {en: "{table} has no dates in its rows. They were dated {day}, by its title or its workbook.", ru: "В строках {table} нет дат. По заголовку или по другим листам книги они отнесены к {day}."}
assumed_year:
  en: "{table} names its months without a year. The last was taken for {last}."
  ru: "В {table} месяцы даны без года. Последний принят за {last}."

# Someone else's tables
foreign_failures:
  en: "{table} is a list of incidents on different pipes, and not a failure log of your lines: {why}. It is not used. To assess lines, give a register, or a log with a column of the lines' names."
  ru: "{table} — перечень аварий на разных трубах, а не журнал отказов ваших участков: {why}. Он не используется. Для оценки нужен реестр или журнал со столбцом названий участков."
foreign_analyses:
  en: "{table} holds water analyses from many places, and is not about your lines: {why}. It is not used. To assess lines, give a register, and samples that name their line or pad."
  ru: "{table} — анализы воды из многих мест, а не с ваших участков: {why}. Он не используется. Для оценки нужны реестр и пробы с указанием участка или куста."
many_owners: {en: "«{title}» has {count} different values", ru: "разных значений в столбце «{title}»: {count}"}
mixed_sizes: {en: "one name under «{title}» stands for pipes of several sizes", ru: "под одним названием в столбце «{title}» идут трубы разных размеров"}
nameless_sizes: {en: "its rows name no line, and their pipes are of several sizes", ru: "участки в нём не названы, а трубы разных размеров"}

# Several notes as one
unread_safety:
  en: "No line of their tables is called sound while these columns are not understood: {titles}."
  ru: "Пока не распознаны эти столбцы, участки из их таблиц не считаются исправными: {titles}."
assumed_units: {en: "Units were assumed for {titles}.", ru: "Единицы не указаны и приняты по догадке: {titles}."}
unread_columns: {en: "Not understood, and not used: {titles}.", ru: "Не распознаны и не используются: {titles}."}
tables_read: {en: "Read: {tables}.", ru: "Прочитаны: {tables}."}
table_as: {en: "{table} ({kind})", ru: "{table} ({kind})"}
see_columns: {en: "`columns` shows all the notes on reading these files.", ru: "Все замечания по чтению файлов покажет команда `columns`."}

# Disagreements
case: {en: "{id} takes {kept} ({kept_place}), not {other} ({other_place})", ru: "{id} — {kept} ({kept_place}), а не {other} ({other_place})"}
safer:
  en: "{name}: the records disagree, and the safer value is taken. {cases}."
  ru: "{name}: данные расходятся, принято более безопасное значение. {cases}."
trusted:
  en: "{name}: the records disagree, and the more trusted table is followed. {cases}."
  ru: "{name}: данные расходятся, принято значение из более надёжной таблицы. {cases}."
highest:
  en: "The records disagree on the pressure, and the strength is checked at the highest. {cases}."
  ru: "Давления в таблицах расходятся, прочность проверена по наибольшему. {cases}."

# Faults
twin: {en: "id {id} is used again in {second}, so neither row is trusted", ru: "идентификатор {id} повторяется ({second}), поэтому ни одна из строк не принята"}
bad_entries:
  en: "{table}: some values could not be read and are left out. {cases}."
  ru: "{table}: часть значений не прочитана и не учтена. {cases}."
bad_entry: {en: "{id}, {place}: {cause}", ru: "{id}, {place}: {cause}"}
fits_several: {en: "{name} fits several items; give one of their ids: {ids}", ru: "«{name}» подходит нескольким объектам; укажите идентификатор: {ids}"}

# In an explanation, and in a replay
from: {en: "From {place}.", ru: "Источник: {place}."}
read_now:
  en: "«{title}» of {table} was not used in the recorded run; these rules read it as {name}."
  ru: "Столбец «{title}» из {table} в записанном расчёте не использовался; по этим правилам это {name}."
unreadable_now:
  en: "These rules read «{title}» of {table} as {name}, but it cannot be replayed; assess the files again."
  ru: "По этим правилам столбец «{title}» из {table} — это {name}, но повторить с ним расчёт нельзя; оцените файлы заново."

# A register's network
network_one_end: {en: "These lines have only one end named, and stand apart from the network: {names}.", ru: "У этих участков назван только один конец, в сеть они не включены: {names}."}
network_split:
  en: "The network splits at {names}. The shares are not known, so the lines below need flows of their own."
  ru: "Сеть разветвляется в узлах: {names}. Доли потока неизвестны, поэтому участкам ниже нужны свои расходы."
network_strings:
  en: "Lines run side by side from {names}. Each needs a flow of its own."
  ru: "Параллельные нитки отходят от узлов: {names}. Каждой нужен свой расход."
network_loop:
  en: "The network has loops, whose lines are assessed on their own data: {names}."
  ru: "В сети есть кольца, их участки оценены по собственным данным: {names}."
network_idle: {en: "No gathering line starts at these pads: {names}.", ru: "От этих кустов не отходит ни один участок нефтесбора: {names}."}
network_dead_end:
  en: "Nothing leaves these nodes, and they may be others misspelt: {names}."
  ru: "Из этих узлов ничего не выходит; возможно, это другие узлы с опечаткой: {names}."
