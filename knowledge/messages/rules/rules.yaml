# Faults found while loading a folder of rules.
no_folder:
  en: not a rules folder; it should hold YAML files in rules/ or knowledge/
  ru: это не папка правил; в ней должны быть файлы YAML в rules/ или knowledge/
too_many_files: {en: "more than {limit} rule files", ru: "файлов правил больше {limit}"}
too_many_rules: {en: "more than {limit} rules in one ruleset", ru: "в наборе больше {limit} правил"}
encoding: {en: not UTF-8; save the file as UTF-8, ru: кодировка не UTF-8; сохраните файл в UTF-8}
format:
  en: format {found} is not one that this release reads (it reads {known}); upgrade the program
  ru: формат {found} эта версия не читает (она читает {known}); обновите программу
section:
  en: knowledge has no part called {name}.{hint}
  ru: в knowledge нет раздела {name}.{hint}
duplicate: {en: "duplicate {name}, first defined at {first}", ru: "{name} повторяется, впервые задано в {first}"}
not_mapping:
  en: the file must be a mapping of keys to values
  ru: "файл должен состоять из пар «ключ: значение»"
amends: {en: "there is no ruleset {name} to amend.{hint}", ru: "нет набора правил {name}, который можно поправить.{hint}"}
remove: {en: "there is no rule {name} to remove.{hint}", ru: "нет правила {name}, которое можно убрать.{hint}"}
bad_name:
  en: "{name} cannot be a name; use letters, digits and underscores"
  ru: "{name} не годится как имя; используйте буквы, цифры и подчёркивание"
unknown_name: {en: "unknown name {name}.{hint}", ru: "неизвестное имя {name}.{hint}"}
unknown_function: {en: "unknown function {name}.{hint}", ru: "неизвестная функция {name}.{hint}"}
unknown_table: {en: "unknown table {name}.{hint}", ru: "неизвестная таблица {name}.{hint}"}
unknown_reading: {en: "unknown reading {name}.{hint}", ru: "неизвестное прочтение {name}.{hint}"}
no_such_reading:
  en: there is no switchable reading {name}; there are {known}.{hint}
  ru: нет переключаемого прочтения {name}; есть {known}.{hint}
not_number: {en: "{name} is a number, and {found} is not", ru: "{name} — число, а {found} — нет"}
not_flag: {en: "{name} is yes or no, not {found}", ru: "{name} принимает yes или no, а не {found}"}
not_choice:
  en: "{name} cannot be {found}; it is one of {known}.{hint}"
  ru: "{name} не может быть {found}; допустимы {known}.{hint}"
not_numeric:
  en: "{name} is of type {type}, so it cannot be used as a number"
  ru: "{name} имеет тип {type} и не может служить числом"
wrong_type:
  en: "{name} is of type {type}, but here it must be: {wanted}"
  ru: "{name} имеет тип {type}, а здесь нужен: {wanted}"
units: {en: "units differ: {left} against {right}", ru: "единицы не совпадают: {left} и {right}"}
range: {en: "a range of {name} ends before it starts", ru: "у {name} конец диапазона меньше начала"}
expression:
  en: "cannot read «{text}»; use numbers with a decimal point, names, + - * / ^ and brackets"
  ru: "не читается «{text}»; допустимы числа с десятичной точкой, имена, + - * / ^ и скобки"
expression_size: {en: "longer than {limit} characters", ru: "длиннее {limit} знаков"}
expression_depth: {en: "nested deeper than {limit} levels", ru: "вложенность больше {limit} уровней"}
arguments: {en: "{name} takes: {arguments}", ru: "{name} принимает: {arguments}"}
condition:
  en: "cannot read the condition «{text}»; write one comparison, with == != < <= > or >="
  ru: "не читается условие «{text}»; нужно одно сравнение: == != < <= > или >="
condition_and:
  en: "write each part of «{text}» on a line of its own; all the lines must hold"
  ru: "запишите каждую часть «{text}» отдельной строкой; выполняться должны все строки"
alternatives:
  en: the conditions make more than {limit} alternatives; split the rule
  ru: условия дают больше {limit} вариантов; разбейте правило
formula_body:
  en: each formula of {name} needs one of a value, a method or an aggregate such as count
  ru: каждой формуле для {name} нужно одно из трёх — value, method или свёртка вроде count
two_ways:
  en: "{name} has a formula or is a reading, so a rule cannot conclude it"
  ru: "{name} вычисляется по формуле или является прочтением, правило не может его задавать"
list_policy:
  en: "{name} is a list, so its ruleset needs policy: collect"
  ru: "{name} — список, поэтому набору нужно policy: collect"
cycle: {en: "facts depend on each other in a cycle: {chain}", ru: "факты зависят друг от друга по кругу: {chain}"}
chain:
  en: "{name} ends a chain of more than {limit} facts"
  ru: "{name} завершает цепочку длиннее {limit} фактов"
table_order: {en: "x of table {name} must rise", ru: "значения x в таблице {name} должны возрастать"}
table_width:
  en: table {name} needs either y or rows, each with {count} values
  ru: таблице {name} нужно либо y, либо rows, по {count} значений
table_row:
  en: "table {name} has the rows {rows}; give a choice fact with just those choices, or none"
  ru: "в таблице {name} строки {rows}; укажите факт ровно с такими вариантами либо никакого"
grid_rows: {en: "the block needs exactly the rows {rows}", ru: "в блоке должны быть ровно строки {rows}"}
grid_width: {en: "row {row} needs {count} marks", ru: "в строке {row} нужно {count} отметок"}
grid_mark: {en: "unknown mark {mark}; the marks are {known}", ru: "неизвестная отметка {mark}; допустимы {known}"}
grid_doubt: {en: a doubt names no cell of the grid, ru: сомнение не указывает на ячейку таблицы}
required:
  en: "{name} is missing from knowledge/{section}; the program needs it"
  ru: "в knowledge/{section} нет {name}, а программе оно необходимо"
capabilities_off:
  en: "These rules are older than the program, and lack: {labels}. `rules upgrade` brings them up to date."
  ru: "Эти правила старше программы, в них нет: {labels}. Обновить их можно командой `rules upgrade`."
capability_needed:
  en: "These rules are older than the program, and lack {label}. `rules upgrade` brings them up to date."
  ru: "Эти правила старше программы, в них нет: {label}. Обновить их можно командой `rules upgrade`."
retyped:
  en: "{name} must keep its type, unit and kinds; the program relies on them"
  ru: "у {name} нельзя менять тип, единицу и виды объектов: на них опирается программа"
default_source: {en: "the default of {name} needs a source", ru: "для значения {name} по умолчанию нужен источник (source)"}
out_of_range:
  en: "{name} must be from {low} to {high}{gap}{unit}, and is {found}; check its unit, or give it a wider `range`"
  ru: "{name} должно быть от {low} до {high}{gap}{unit}, а задано {found}; проверьте единицу или расширьте `range`"
outside: {en: "{name} must be from {low} to {high}, and is {found}", ru: "{name} должно быть от {low} до {high}, а задано {found}"}
implausible:
  en: "{name} must be from {low} to {high}, and is {found}; check its unit, or widen {owner}.{name} in knowledge/ranges.yaml"
  ru: "{name} должно быть от {low} до {high}, а задано {found}; проверьте единицу или расширьте {owner}.{name} в knowledge/ranges.yaml"
pair_order:
  en: "{name} ({high}) must not be under {other} ({low})"
  ru: "{name} ({high}) не может быть меньше, чем {other} ({low})"
span_order:
  en: "{name} reads as a range from {low} down to {high}; put the lower end first, and write a decimal with a point"
  ru: "{name} читается как диапазон от {low} вниз до {high}; сначала пишут меньшую границу, а дробь — с точкой"
unit_size:
  en: "the {key} of the unit {name} is {value}; give a unit of your own another name"
  ru: "{key} единицы {name} равен {value}; своей единице дайте другое имя"
changed_unit:
  en: "the unit of {name} cannot be changed, since the shipped rules take it as {unit}; leave `unit` as it was{hint}"
  ru: "единицу {name} менять нельзя: для поставляемых правил это {unit}; оставьте прежнее `unit`{hint}"
write_value: {en: ", and write value: {value}", ru: " и напишите value: {value}"}
plain_number: {en: a plain number, ru: число без единицы}
idle_remove:
  en: "`remove` works only with `amends: yes`, in a folder of differences"
  ru: "`remove` действует только вместе с `amends: yes`, в папке отличий"
cut_text:
  en: "the text ends at «{kept}», since YAML takes «{lost}» for a comment; put the text in quotes"
  ru: "текст обрывается на «{kept}»: YAML считает «{lost}» комментарием; возьмите текст в кавычки"
maybe_cut_text:
  en: "the text ends at «{kept}», and «{lost}» is a comment; quote the text, or put two spaces before #"
  ru: "текст кончается на «{kept}», а «{lost}» — комментарий; возьмите текст в кавычки или поставьте перед # два пробела"
unread_rules:
  en: this file is not read, so nothing in it has any effect; rule files end in .yaml and lie in rules/ or knowledge/
  ru: этот файл не читается и ни на что не влияет; файлы правил оканчиваются на .yaml и лежат в rules/ или knowledge/
unread_file:
  en: this file is not read; rule files end in .yaml and lie in rules/ or knowledge/
  ru: этот файл не читается; файлы правил оканчиваются на .yaml и лежат в rules/ или knowledge/
programs_own:
  en: these files are not read, since a folder cannot change the program's own
  ru: "эти файлы не читаются: собственные файлы программы папка правил не меняет"
at: {en: "{place}: {text}", ru: "{place}: {text}"}
older_copy:
  en: "this copy of the rules of {release} lacks all that was added or corrected up to {now}. `rules upgrade` brings it up to date."
  ru: "в этой копии правил выпуска {release} нет того, что добавлено и исправлено до {now}. Обновить её можно командой `rules upgrade`."
older_base:
  en: "Your folder does not fit the rules of {now}, so it is laid over those of {release}, without what was added or corrected since ({causes}). `rules upgrade DIR NEW` writes it anew for {now}; if it was written for {now}, put `release: {now}` in knowledge/folder.yaml."
  ru: "Ваша папка не подходит к правилам выпуска {now} и наложена на правила {release}, без позднейших дополнений и исправлений ({causes}). Команда `rules upgrade DIR NEW` перепишет её для {now}; если она и написана для {now}, укажите `release: {now}` в knowledge/folder.yaml."
name_taken: {en: "{name} is also a shipped name", ru: "имя {name} есть и в поставляемых правилах"}
formula_outdated: {en: "{name} is now worked out in another way", ru: "величина {name} теперь рассчитывается иначе"}
set_apart:
  en: "release {now} ships a ruleset called {name} too. Both are used, and yours is called own_{name}; give it another name to end this note."
  ru: "в выпуске {now} тоже есть набор {name}. Действуют оба, ваш — под именем own_{name}; переименуйте его, и это замечание исчезнет."
replaces_older:
  en: "this replaces the shipped ruleset {name}, so it lacks what that has gained since {release}. `rules upgrade` keeps only your own edits."
  ru: "этот файл заменяет поставляемый набор {name}, поэтому в нём нет того, что добавлено после {release}. Команда `rules upgrade` оставит только ваши правки."
stray_file:
  en: this file would not be read; rule files end in .yaml and lie in rules/ or knowledge/
  ru: этот файл не будет прочитан; файлы правил оканчиваются на .yaml и лежат в rules/ или knowledge/
list_currency:
  en: a price list of your own needs its `currency` beside it
  ru: рядом со своим списком цен нужно указать `currency`
misspelt_parameter:
  en: nothing uses the parameter {name}, so it has no effect.{hint}
  ru: параметр {name} нигде не используется и ни на что не влияет.{hint}
undecided: {en: "no rule concludes the decision {name}", ru: "решение {name} не выводится ни одним правилом"}
changed_here:
  en: the rules above use {name}, which is changed here
  ru: в указанных выше правилах используется {name}, изменённый здесь
replaces:
  en: "this replaces the shipped ruleset {name} whole, with its {count} rules; to add to it, write `amends: yes`"
  ru: "этот файл целиком заменяет поставляемый набор {name} (правил: {count}); чтобы дополнить его, напишите `amends: yes`"
unsourced: {en: "your own {name}, with no source given", ru: "ваше изменение {name}, источник не указан"}
untestable:
  en: "The condition «{text}» gives no number for these values, as in a division by zero, so it stays unknown."
  ru: "Условие «{text}» при этих значениях не даёт числа, как при делении на ноль, и остаётся неизвестным."
relabelled_prices:
  en: "The currency is changed, but these reagents keep their prices in roubles of 1988, so their costs are not in it: {names}. Give your prices in `list`."
  ru: "Валюта изменена, но у этих реагентов остались цены в рублях 1988 г., и затраты на них не в вашей валюте: {names}. Задайте свои цены в `list`."
period:
  en: "cannot read the period «{text}»; write it as 90 days, 12 months or 5 years, or name a parameter in such a unit"
  ru: "не читается срок «{text}»; пишите 90 days, 12 months, 5 years или имя параметра в таких единицах"
no_such_part:
  en: "there are no entries called «{name}»; there are {known}.{hint}"
  ru: "нет записей с именем «{name}»; есть {known}.{hint}"
idle_key: {en: "{key} has no meaning in this formula", ru: "{key} в этой формуле не имеет смысла"}
entry_text:
  en: "a rule for each entry may conclude and `say`; put {key} in a rule for the whole item"
  ru: "правило для каждой записи может делать вывод и советовать (`say`); {key} перенесите в правило для всего объекта"
example_day:
  en: "this example has dated entries, so give {name} too"
  ru: "в примере есть записи с датами, поэтому задайте и {name}"
