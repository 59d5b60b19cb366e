# Places
row: {en: "row {number}", ru: "строка {number}"}
sheet_row: {en: "sheet {sheet}, row {number}", ru: "лист {sheet}, строка {number}"}
line: {en: "line {number}", ru: "строка {number}"}
item: {en: "{key}, item {number}", ru: "{key}, элемент {number}"}
cell: {en: "{row}, {title}", ru: "{row}, {title}"}
whole: {en: "{row}", ru: "{row}"}
spaced: {en: " {unit}", ru: " {unit}"}

# The file
no_file: {en: no such file, ru: такого файла нет}
binary:
  en: this is not a text table, a workbook or a case file; give CSV, TSV, xlsx, YAML or JSON
  ru: это не текстовая таблица, не книга Excel и не файл задания; нужен CSV, TSV, xlsx, YAML или JSON
encoding:
  en: the text stops being valid {encoding} here; save the file again as UTF-8
  ru: здесь нарушена кодировка {encoding}; сохраните файл заново в UTF-8
workbook_size:
  en: the workbook unpacks to more than {limit} MB; save the table as CSV
  ru: книга распаковывается более чем в {limit} МБ; сохраните таблицу как CSV
json: {en: "not valid JSON: {cause}", ru: "ошибка в записи JSON: {cause}"}
too_many_rows: {en: "more than {limit} rows; split the file", ru: "строк больше {limit}; разбейте файл"}
too_many_columns: {en: "more than {limit} columns", ru: "столбцов больше {limit}"}
too_many_cells: {en: "more than {limit} cells; split the file", ru: "ячеек больше {limit}; разбейте файл"}
cell_size: {en: "a cell is longer than {limit} characters", ru: "ячейка длиннее {limit} знаков"}
open_quote: {en: a quotation mark opens here and never closes, ru: здесь открыта и не закрыта кавычка}
no_items:
  en: there is nothing to assess; `template` writes a blank to fill in
  ru: оценивать нечего; бланк для заполнения создаёт команда `template`
no_header:
  en: found no header row with known column names (the first cell is «{first}»); `template` shows them.{hint}
  ru: не найдена строка заголовков с известными именами столбцов (первая ячейка — «{first}»); их показывает команда `template`.{hint}
not_case:
  en: "a case file is a mapping with lists such as segments:"
  ru: "файл задания состоит из списков, например segments:"
top_key: {en: "unknown key {key}; a case file has {known}.{hint}", ru: "неизвестный ключ {key}; в файле задания бывают {known}.{hint}"}
twice:
  en: columns «{first}» and «{second}» give the same fact; keep one
  ru: столбцы «{first}» и «{second}» задают одну величину; оставьте один
fraction_or_percent:
  en: every value of «{title}» is 1 or less and it has no unit; head it «{title}, %» or «{title}, fraction»
  ru: все значения «{title}» не больше 1, а единица не указана; назовите столбец «{title}, %» или «{title}, доли»
series_needs_id:
  en: this sheet needs an id column that says whose entry each row is
  ru: на этом листе нужен столбец id, указывающий, к чему относится строка
no_such_id: {en: "there is no item {id}.{hint}", ru: "объекта {id} нет.{hint}"}

# A row or a cell
not_item: {en: "an item must be a mapping of names to values", ru: "объект задаётся парами «ключ: значение»"}
no_id: {en: the id is empty, ru: не указан идентификатор}
duplicate_id: {en: "duplicate id {id}, first used in {first}", ru: "идентификатор {id} повторяется; впервые: {first}"}
long_row:
  en: the row has {count} cells and the header {width}; is there an unquoted decimal comma?
  ru: в строке {count} ячеек, а в заголовке {width}; нет ли десятичной запятой без кавычек?
split_decimal:
  en: inside braces a comma ends the value, so {key} became a key; write the number with a point
  ru: в фигурных скобках запятая завершает значение, и {key} стало ключом; пишите число с точкой
two_values: {en: "{name} is given twice, with different values", ru: "{name} задано дважды, с разными значениями"}
years:
  en: the years must follow one another, with none missing or repeated
  ru: годы должны идти подряд, без пропусков и повторов
not_number: {en: "«{text}» is not a number", ru: "«{text}» — не число"}
formula:
  en: the cell holds a formula with no saved result; open the file in Excel and save it
  ru: в ячейке формула без сохранённого результата; откройте файл в Excel и сохраните
two_numbers:
  en: "«{text}» may mean {small} or {large}; write it without a thousands mark, or add a last 0 to the decimal"
  ru: "«{text}» может означать {small} или {large}; уберите разделитель тысяч или допишите к дроби 0"
not_whole: {en: "{value} is not a whole number", ru: "{value} — не целое число"}
impossible:
  en: "{value}{unit} is impossible; it must be from {low} to {high}.{hint}"
  ru: "{value}{unit} — невозможное значение; допустимо от {low} до {high}.{hint}"
impossible_positive:
  en: "{value}{unit} is impossible; it must be above 0 and at most {high}.{hint}"
  ru: "{value}{unit} — невозможное значение; допустимо больше 0 и не больше {high}.{hint}"
slip:
  en: " Is it in {unit}? That would be {value} {own}."
  ru: " Возможно, значение дано в {unit}? Тогда это {value} {own}."
misfit:
  en: "{unit} cannot be converted to {own}"
  ru: "{unit} нельзя перевести в {own}"
unitless: {en: "this is a plain number, so {unit} does not fit", ru: "это число без единицы, {unit} не подходит"}
odd_part:
  en: " «{part}» is not a unit known for {name}; convert the values, or name the column as `template` does."
  ru: " Для величины «{name}» единица «{part}» неизвестна; пересчитайте значения или назовите столбец, как в `template`."
wants_flag: {en: " {name} is given as yes or no.", ru: " «{name}» задаётся как «да» или «нет»."}
not_flag: {en: "«{text}» is neither yes nor no", ru: "«{text}» — не «да» и не «нет»"}
not_choice: {en: "«{text}» is not one of {known}.{hint}", ru: "«{text}» нет среди значений {known}.{hint}"}
not_date: {en: "«{text}» is not a date; write 2024-03-25 or 25.03.2024", ru: "«{text}» — не дата; пишите 25.03.2024 или 2024-03-25"}
two_dates:
  en: "«{text}» may have the day or the month first; write 2024-03-25 or 25.03.2024"
  ru: "в «{text}» неясно, где день, а где месяц; пишите 25.03.2024 или 2024-03-25"

# Notes on a file that was read
code_page: {en: "The file was read as {encoding}.", ru: "Файл прочитан в кодировке {encoding}."}
unknown_column: {en: "«{title}» was not understood and is not used.{hint}", ru: "«{title}» не распознано и не используется.{hint}"}
not_yearly:
  en: "{name} is not read from the entries of {series}; give it on the segment itself."
  ru: "{name} из записей {series} не читается; задайте его для самого участка."
series_only:
  en: "{name} belongs to the entries of {series}, and is not used here."
  ru: "{name} относится к записям {series} и здесь не используется."
skipped_sheet: {en: "Sheet {sheet} has no known headers and was not read.", ru: "На листе {sheet} нет известных заголовков, он пропущен."}
no_id_column: {en: "{name} has no id column, so its items are named by their places in it.", ru: "В {name} нет столбца id, объекты названы по их месту в таблице."}
totals: {en: "Rows skipped as totals or remarks: {rows}.", ru: "Пропущены строки с итогами или примечаниями: {rows}."}
short_rows:
  en: "These rows are shorter than the header, and their last cells were taken as empty: {rows}."
  ru: "Эти строки короче заголовка, их последние ячейки приняты пустыми: {rows}."
assumed_unit: {en: "«{title}» has no unit and was read in {unit}.", ru: "У «{title}» не указана единица, принято: {unit}."}
absolute:
  en: Pressures were taken as absolute. For gauge readings, add "gauge" to the unit.
  ru: Давления приняты абсолютными. Для показаний манометра допишите к единице «изб.».
gauge: {en: "«{title}» is gauge pressure; one atmosphere was added.", ru: "«{title}» — избыточное давление; прибавлена одна атмосфера."}
