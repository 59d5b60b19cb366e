# Conditions
or: {en: " or ", ru: " или "}
in: {en: "{name} = {values}", ru: "{name} = {values}"}
not_in: {en: "{name} is not {values}", ru: "{name} — не {values}"}
has: {en: "{name}: includes {values}", ru: "{name}: содержит {values}"}
not_has: {en: "{name}: lacks {values}", ru: "{name}: не содержит {values}"}
given: {en: "{name}: given", ru: "{name}: задано"}
not_given: {en: "{name}: not given", ru: "{name}: не задано"}
known: {en: "{name}: known", ru: "{name}: известно"}
not_known: {en: "{name}: not known", ru: "{name}: неизвестно"}
none: {en: "{name}: does not apply", ru: "{name}: не применимо"}
not_none: {en: "{name}: applies", ru: "{name}: применимо"}
empty: {en: "{name}: none", ru: "{name}: нет"}
not_empty: {en: "{name}: some", ru: "{name}: есть"}
found: {en: " [here {values}]", ru: " [здесь {values}]"}

# Rules and tables
rule: {en: "Rule {id}, {source}", ru: "Правило {id}, {source}"}
rule_of: {en: "Rule of {source}", ru: "Правило: {source}"}
many: {en: "{count} rules of {name}", ru: "Правила набора {name}: {count}"}
cell: {en: "Row {row}, column {column}: {mark}", ru: "Строка {row}, столбец {column}: {mark}"}
cells: {en: "Row {row}, column {column} is {mark} for {blocks}", ru: "Строка {row}, столбец {column}: {mark} для {blocks}"}
either_way: {en: This holds whichever of these rules applies., ru: "Это верно, какое бы из этих правил ни сработало."}
passed_over: {en: "Earlier rules did not hold:", ru: "Предыдущие правила не сработали:"}
linear: {en: "{title} at {x}, between {cells}", ru: "{title} при {x}, между {cells}"}
exact: {en: "{title} at {x}: {cells}", ru: "{title} при {x}: {cells}"}
last: {en: "{title} at {x}: {cells}", ru: "{title} при {x}: {cells}"}
nearest: {en: "{title} at {x}, nearest column {cells}", ru: "{title} при {x}, ближайший столбец {cells}"}
up_to: {en: "{title} at {x}, column up to {cells}", ru: "{title} при {x}, столбец до {cells}"}
from: {en: "{title} at {x}, column from {cells}", ru: "{title} при {x}, столбец от {cells}"}
past_end: {en: "{title} at {x}, past the table's end {cells}", ru: "{title} при {x}, за краем таблицы {cells}"}
local_rule: {en: "Your own rule {id} decided here ({place}).", ru: "Здесь решило ваше правило {id} ({place})."}
local_value: {en: "Your own {name} is used here ({place}).", ru: "Здесь использовано ваше значение {name} ({place})."}
local_entry: {en: "Your own entry for {name} is used here.", ru: "Здесь использована ваша запись для {name}."}

# Where a value came from
overrides: {en: "Given, so it replaces the computed value.", ru: Задано и потому заменяет расчётное значение.}
failed: {en: The formula has no value for these numbers., ru: При этих числах формула не даёт значения.}
lacks: {en: "It lacks: {names}.", ru: "Не хватает: {names}."}
property: {en: "Follows from: {name}.", ru: "Следует из: {name}."}
from_defaults: {en: From the file's defaults., ru: Из общих данных файла.}
counted: {en: From the item's list of entries., ru: По списку записей объекта.}
mean_of: {en: "From {count} analyses:", ru: "По анализам ({count}):"}
entry: {en: "{name}: {value}", ru: "{name}: {value}"}
weighted: {en: "{name}: {value}, weight {weight}", ru: "{name}: {value}, вес {weight}"}
peak_year: {en: "From year {year} of the profile, which has the most flow.", ru: "Из года {year} профиля, в котором расход наибольший."}
mixed_sum: {en: "The sum of what enters upstream:", ru: "Сумма поступающего выше по потоку:"}
mixed_mean: {en: "Mixed from what enters upstream; the weight is: {weight}.", ru: "Осреднено по поступающему выше по потоку; вес: {weight}."}
mixed_any: {en: "Yes if it is so anywhere upstream:", ru: "Да, если это так где-либо выше по потоку:"}
sum_of_segments: {en: The sum of the segments that drain into this one., ru: "Сумма по участкам, впадающим в этот."}
from_network: {en: Worked out from the network., ru: Определено по схеме сети.}
from_last_segment: {en: "From the direction's last segment, taken as one line.", ru: "По последнему участку направления, принятому за одну нитку."}
uneven: {en: The collector has both regimes along its length., ru: По длине коллектора встречаются оба режима.}
from_plan:
  en: From the direction's plan, which takes the cheapest reagent that fits every segment to be inhibited. Liquid treated upstream is not paid for again.
  ru: По плану направления, где выбран самый дешёвый реагент из подходящих всем ингибируемым участкам. Жидкость, обработанная выше по потоку, второй раз не учитывается.
placed:
  en: Placed by walking down the direction from its farthest treated segment.
  ru: Размещено при проходе по направлению от самого дальнего обрабатываемого участка.
from_wells:
  en: From the pad's wells, by rank, then known good order, then the higher water cut.
  ru: По скважинам куста — по рангу, затем по известной исправности, затем по большей обводнённости.
largest_pipe: {en: "The widest listed pipe with a bore under {limit}.", ru: "Самая широкая труба из списка с внутренним диаметром меньше {limit}."}
by_year: {en: "{name}, year by year:", ru: "{name} по годам:"}
ordered_by: {en: "Ordered by: {name}.", ru: "Порядок: {name}."}
excluded: {en: "{name} is excluded. {reasons}", ru: "{name} исключено. {reasons}"}
provided: {en: "{text}, provided that {provisos}", ru: "{text} при условии, что {provisos}"}

# Readings
reading: {en: "Printed: {printed}. Used: {used}.", ru: "Напечатано: {printed}. Принято: {used}."}
because: {en: "Why: {why}.", ru: "Причина: {why}."}
chosen: {en: "In force: {choice}.", ru: "Действует: {choice}."}
