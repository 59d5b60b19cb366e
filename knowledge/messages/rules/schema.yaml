# Keyed by pydantic's error types.
missing: {en: "{key} is missing", ru: "не задано {key}"}
extra_forbidden: {en: "unknown key {key}.{hint}", ru: "неизвестный ключ {key}.{hint}"}
float_parsing:
  en: "{key} must be a number with a decimal point, not {found}"
  ru: "{key}: нужно число с десятичной точкой, а не {found}"
float_type: &number {en: "{key} must be a number", ru: "{key}: нужно число"}
finite_number: *number
int_parsing: &integer {en: "{key} must be a whole number", ru: "{key}: нужно целое число"}
int_type: *integer
bool_parsing: &flag {en: "{key} must be yes or no", ru: "{key}: нужно yes или no"}
bool_type: *flag
string_type:
  en: "{key} must be text; quote text that holds a colon or starts with a brace"
  ru: "{key}: нужен текст; текст с двоеточием или со скобкой в начале берите в кавычки"
string_too_short: {en: "{key} is empty", ru: "{key}: пустое значение"}
too_short: {en: "{key} needs at least {min_length} items", ru: "{key}: нужно не менее {min_length} элементов"}
too_long: {en: "{key} has more than {max_length} items", ru: "{key}: элементов больше {max_length}"}
list_type: &list {en: "{key} must be a list", ru: "{key}: нужен список"}
tuple_type: *list
dict_type: &mapping
  en: "{key} must be a mapping of keys to values"
  ru: "{key}: нужен набор пар «ключ: значение»"
model_type: *mapping
literal_error:
  en: "{key} must be one of {expected}, not {found}"
  ru: "{key}: допустимо одно из {expected}, а не {found}"
greater_than: {en: "{key} must be above {gt}", ru: "{key} должно быть больше {gt}"}
other: {en: "{key} is not valid: {cause}", ru: "{key}: недопустимое значение ({cause})"}
untranslated:
  en: "missing translation: {key} needs its text under both en and ru, and has no {lang}"
  ru: "нет перевода: в {key} нужен текст и для en, и для ru, а {lang} отсутствует"
language:
  en: "{key} has the key {name}, which is neither en nor ru; quote text that holds a comma"
  ru: "в {key} есть ключ {name}, а допустимы только en и ru; текст с запятой берите в кавычки"
