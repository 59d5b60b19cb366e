# The command-line parser's own phrases, replaced in this order wherever they stand.
usage: {en: "Usage:", ru: "Вызов:"}
options_mark: {en: "[OPTIONS]", ru: "[КЛЮЧИ]"}
command_mark: {en: "COMMAND [ARGS]...", ru: "КОМАНДА [АРГУМЕНТЫ]..."}
arguments: {en: "Arguments:", ru: "Аргументы:"}
options: {en: "Options:", ru: "Ключи:"}
commands: {en: "Commands:", ru: "Команды:"}
help: {en: Show this message and exit., ru: Показать эту справку и выйти.}
required: {en: "required]", ru: "обязательно]"}
default: {en: "[default:", ru: "[обычно:"}
try: {en: "Try '{command}' for help.", ru: "Справка: '{command}'."}
error: {en: "Error:", ru: "Ошибка:"}
missing_id: {en: "Invalid value: Missing argument 'ID'.", ru: "Не указан ID объекта."}
missing_argument: {en: "Missing argument {name}", ru: "Не хватает аргумента {name}"}
missing_option: {en: "Missing option {name}", ru: "Не хватает ключа {name}"}
missing_command: {en: Missing command., ru: Не указана команда.}
no_option: {en: "No such option:", ru: "Нет такого ключа:"}
possible: {en: "(Possible options: {names})", ru: "(возможно, {names})"}
no_command: {en: "No such command", ru: "Нет команды"}
did_you_mean: {en: "Did you mean {names}?", ru: "Возможно, {names}?"}
needs_value: {en: "Option {name} requires an argument.", ru: "Ключу {name} нужно значение."}
takes_no_value: {en: "Option {name} does not take a value.", ru: "Ключ {name} пишется без значения."}
extra: {en: "Got unexpected extra argument(s)", ru: "Лишние аргументы"}
extra_several: {en: "Got unexpected extra arguments", ru: "Лишние аргументы"}
extra_one: {en: "Got unexpected extra argument", ru: "Лишний аргумент"}
invalid_for: {en: "Invalid value for", ru: "Неверное значение"}
invalid: {en: "Invalid value:", ru: "Неверное значение:"}
not_a_choice: {en: "Value error, {value} is not one of {known}", ru: "{value} не подходит; допустимы {known}"}
not_among: {en: "is not one of", ru: "не подходит; допустимы"}
not_integer: {en: "Input should be a valid integer, unable to parse string as an integer", ru: нужно целое число}
not_number: {en: "Input should be a valid number, unable to parse string as a number", ru: нужно число}
not_whole: {en: "is not a valid integer range", ru: не целое число}
not_whole_at_all: {en: "is not a valid integer", ru: не целое число}
too_small: {en: "Input should be greater than or equal to {limit}", ru: "нужно не меньше {limit}"}
too_large: {en: "Input should be less than or equal to {limit}", ru: "нужно не больше {limit}"}
out_of_range: {en: "is not in the range", ru: вне пределов}
one_of: {en: "One of:", ru: "Одно из:"}
