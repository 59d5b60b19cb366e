nearest: {en: " Did you mean {name}?", ru: " Возможно, имелось в виду {name}?"}
too_large: {en: "the file is over the limit of {limit} MB", ru: "файл больше предела в {limit} МБ"}
unreadable: {en: "cannot be read: {cause}", ru: "не читается: {cause}"}
yaml_syntax: {en: "not valid YAML: {cause}", ru: "ошибка в записи YAML: {cause}"}
yaml_spaces:
  en: "not valid YAML: this line has a tab or a non-breaking space; use plain spaces"
  ru: "ошибка в записи YAML: в строке табуляция или неразрывный пробел; нужны обычные пробелы"
yaml_documents:
  en: a second YAML document starts here; keep one to a file
  ru: здесь начинается второй документ YAML; в файле должен быть один
yaml_depth: {en: "nested deeper than {limit} levels", ru: "вложенность больше {limit} уровней"}
yaml_alias:
  en: "*{name} refers to no anchor above it; quote text that starts with *"
  ru: "*{name} не ссылается на якорь выше; текст, начатый с *, берите в кавычки"
yaml_aliases:
  en: aliases expand to more than {limit} values
  ru: ссылки разворачиваются более чем в {limit} значений
yaml_key:
  en: a key must be plain text; quote text that starts with a brace or a bracket
  ru: ключ должен быть простым текстом; текст, начатый со скобки, берите в кавычки
duplicate_key:
  en: duplicate key {key}, first given on line {line}
  ru: ключ {key} повторяется, впервые он задан в строке {line}
"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
unknown: {en: unknown, ru: неизвестно}
none: {en: not applicable, ru: не применимо}
empty: {en: none, ru: нет}
