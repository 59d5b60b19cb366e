# Faults
over_input: {en: this is an input of the run; choose another name, ru: это исходный файл расчёта; выберите другое имя}
not_a_file: {en: this exists and is not a plain file, ru: такой путь уже есть и это не обычный файл}
no_folder: {en: "there is no folder {folder}", ru: "нет папки {folder}"}
unwritable: {en: "cannot be written: {cause}", ru: "не записывается: {cause}"}
suffix: {en: "the name must end in one of {known}", ru: "имя должно оканчиваться на одно из: {known}"}
exists: {en: the file exists and was left as it is; choose another name, ru: файл уже есть и оставлен как был; выберите другое имя}
folder_exists: {en: this exists and is not an empty folder; choose another name, ru: такой путь уже есть и это не пустая папка; выберите другое имя}
too_many_rows:
  en: a sheet would pass Excel's limit of {limit} rows; write .csv or .json
  ru: лист превысил бы предел Excel в {limit} строк; запишите .csv или .json

# Sheets and columns
results: {en: Results, ru: Результаты}
actions: {en: Actions, ru: Мероприятия}
inputs: {en: Inputs, ru: Исходные данные}
warnings: {en: Warnings, ru: Предупреждения}
treatments: {en: Treatments, ru: Обработки}
digs: {en: Places to repair, ru: Места ремонта}
refused: {en: Refused, ru: Отклонено}
about: {en: About, ru: О расчёте}
help: {en: Help, ru: Справка}
id: {en: id, ru: id}
kind: {en: Kind, ru: Вид}
urgency: {en: Urgency, ru: Срочность}
action: {en: Action, ru: Мероприятие}
source: {en: Source, ru: Источник}
rule: {en: Rule, ru: Правило}
name: {en: Name, ru: Имя}
label: {en: Meaning, ru: Величина}
value: {en: Value, ru: Значение}
code: {en: Code, ru: Код}
text: {en: Text, ru: Текст}
missing: {en: missing, ru: Не хватает}
treatment: {en: Treatment, ru: Обработка}
fit: {en: Status, ru: Состояние}
tonnes: {en: Tonnes a year, ru: Тонн в год}
cost: {en: Cost a year, ru: Затраты в год}
currency: {en: Currency, ru: Валюта}
hazard: {en: Hazard class, ru: Класс опасности}
flash: {en: "Flash point, {unit:C}", ru: "Вспышка, {unit:C}"}
reasons: {en: Provisos or reasons, ru: Оговорки или причины}
accepts: {en: Accepts, ru: Допустимо}
example: {en: Example, ru: Пример}
fits: {en: fits, ru: подходит}
provisional: {en: provided that, ru: с оговоркой}
excluded: {en: excluded, ru: исключена}
faint: {en: Values in grey italics were assumed., ru: Серым курсивом даны принятые по умолчанию значения.}
file: {en: File, ru: Файл}
version: {en: Program version, ru: Версия программы}
run: {en: Run, ru: Расчёт}
not_recorded: {en: not recorded, ru: не записан}
digest: {en: Digest of the rules, ru: Отпечаток правил}
readings: {en: Readings, ru: Прочтения}

print_cut:
  en: Only the first rows and columns are printed. For all of them, clear the print area.
  ru: Печатаются только первые строки и столбцы. Чтобы напечатать всё, уберите область печати.

# The blank
blank_note:
  en: |-
    The example is synthetic; replace it. Leave empty what you do not know.
    Pressures are absolute. A value may carry its own unit, as in 12 bar.
  ru: |-
    Пример синтетический; замените его. Неизвестное оставляйте пустым.
    Давления абсолютные. Значение можно писать с единицей, например 12 атм.
defaults_note: {en: for every item that does not say otherwise, ru: "для всех объектов, где не задано иное"}
usually: {en: "usually {low} to {high}", ru: "обычно от {low} до {high}"}
within: {en: "{low} to {high}", ru: "от {low} до {high}"}
if_empty: {en: "{value} if left empty", ru: "если пусто — {value}"}

# Every report
title: {en: Corrosion assessment, ru: Оценка внутренней коррозии}
caution:
  en: By standards of 1986 and 1989 whose terms have expired. The rates are not validated against field data. This supports an engineer's judgement and does not replace it.
  ru: По документам 1986 и 1989 годов, срок действия которых истёк. Скорости коррозии не сверены с промысловыми данными. Отчёт помогает инженеру, но не заменяет его решения.
