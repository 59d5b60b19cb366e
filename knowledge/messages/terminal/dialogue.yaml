# What the user may type. Both languages are always understood.
words_why_not: {en: "why not, explain --why-not, --why-not", ru: "почему не, а почему не, почему бы не"}
words_what_if: {en: what if, ru: "что если, а если"}
words_why: {en: "why, why do you ask, explain", ru: "почему, зачем, зачем это"}
words_dont_know: {en: "don't know, i don't know, do not know, i do not know, idk, skip", ru: "не знаю, пропустить"}
words_back: {en: "back, undo", ru: назад}
words_change: {en: "change, set", ru: "изменить, задать"}
words_show: {en: "show, show what is known, known", ru: "показать, известно"}
words_save: {en: save, ru: сохранить}
words_topic: {en: "topic, another question", ru: "вопрос, другой вопрос"}
words_details: {en: "details, --details", ru: "подробно, подробнее"}
words_next: {en: "next, next line", ru: "следующий, следующий участок, следующая"}
words_line: {en: "line, lines, another line, list", ru: "участок, участки, другой участок, список"}
words_more: {en: more, ru: "ещё, еще"}
words_help: {en: help, ru: "помощь, справка"}
words_quit: {en: "quit, exit, q", ru: "выход, выйти"}
help:
  en: |-
    why | why this is asked; after the answer, why it is so
    ? | I don't know
    back | take back the last answer
    change NAME [VALUE] | change an answer, or give any other fact
    show | what is known so far
    why not VALUE | another outcome, reagent or pipe, as in: why not {example}
    what if [NAME=VALUE] | try a change, or look for the best ones
    details | the whole order, with routine advice
    next | the file's next worst line
    line [ID] | another line of the file
    topic | another question about the same line
    save [FILE] | keep the answers in a case file
    quit | leave; the answers are kept
  ru: |-
    почему | зачем этот вопрос; после вывода — его обоснование
    ? | не знаю
    назад | отменить последний ответ
    изменить ИМЯ [ЗНАЧЕНИЕ] | изменить ответ или задать другую величину
    показать | что уже известно
    почему не ЗНАЧЕНИЕ | другой исход, реагент или труба, например: почему не {example}
    что если [ИМЯ=ЗНАЧЕНИЕ] | проверить изменение или подобрать лучшие
    подробно | всё предписание, с регламентными работами
    следующий | следующий по тяжести участок файла
    участок [ID] | другой участок файла
    вопрос | другой вопрос о том же трубопроводе
    сохранить [ФАЙЛ] | записать ответы в файл задания
    выход | закончить; ответы сохранятся

welcome:
  en: "At any prompt: why, ? (I don't know), back, change, show, save, help, quit."
  ru: "В любой момент: почему, ? (не знаю), назад, изменить, показать, сохранить, помощь, выход."
what_question: {en: "What would you like to know?", ru: "Что вы хотите узнать?"}
pick_number: {en: "Type a number from 1 to {count}, or quit.", ru: "Введите номер от 1 до {count} или «выход»."}
which_item: {en: "Which one? The worst come first.", ru: "О каком объекте речь? Худшие — в начале."}
pick_item: {en: "Type its number or its id; Enter takes {id}.", ru: "Введите номер или id; Enter — {id}."}
more_items: {en: "For the other {count}, type: more", ru: "Остальные ({count}) покажет: ещё"}
no_next: {en: this is the last one in the list, ru: это последний в списке}
no_file: {en: "no file has others of this kind; start with: advise FOLDER", ru: "других объектов этого вида нет; запустите: advise ПАПКА"}
no_such_request: {en: "«{text}» is not a command.{hint}", ru: "«{text}» — не команда.{hint}"}
if_so: {en: "If so, type: yes", ru: "Если так, введите: да"}
if_so_type: {en: "If so, type: {command}", ru: "Если так, введите: {command}"}
change_to: {en: "change {name} = {value}", ru: "изменить {name} = {value}"}
other_kind: {en: "{id} is not of the kind that this question is about ({kind})", ru: "{id} не того вида, о котором этот вопрос ({kind})"}
mend_first:
  en: mend the refused rows first; the other items depend on them
  ru: сначала исправьте отклонённые строки; от них зависят остальные объекты
enter_if_not: {en: Enter if not, ru: если нет — Enter}
type_value: {en: "Type the value, or ? if you do not know it.", ru: "Введите значение или ?, если оно неизвестно."}
taken: {en: "{name}: {value}.", ru: "{name}: {value}."}
why_ask: {en: "The answer depends on it: {chain}.", ru: "От этого зависит вывод: {chain}."}
why_offer:
  en: "If you know it, I need not work it out from other data: {chain}."
  ru: "Если это известно, вычислять по другим данным не придётся: {chain}."
why_confirm: {en: "Otherwise I assume it, and it can change the answer: {chain}.", ru: "Иначе это будет принято по умолчанию, а от него зависит вывод: {chain}."}
for_rule: {en: "{chain} decides whether this applies: {rules}.", ru: "{chain} — от этого зависит правило {rules}."}
nothing_known: {en: Nothing is known yet., ru: Пока ничего не известно.}
nothing_before: {en: there is no earlier answer to take back, ru: отменять пока нечего}
change_what: {en: "Type change and a name, for example: change ph 7.2", ru: "Введите «изменить» и имя, например: изменить ph 7,2"}
why_not_what: {en: "say which value, for example: why not {example}", ru: "укажите значение, например: почему не {example}"}
what_if_what: {en: "«{text}» lacks a value; for example: what if ph 7.2", ru: "в «{text}» нет значения; например: что если ph 7,2"}
conclusion: {en: Recommendation, ru: Вывод}
would_settle: {en: "Undetermined: {names}. This would settle it: {inputs}.", ru: "Не определено: {names}. Для решения нужно: {inputs}."}
afterwards:
  en: "Now: why, {example}what if, details, change, {lines}topic, save or quit."
  ru: "Дальше: почему, {example}что если, подробно, изменить, {lines}вопрос, сохранить или выход."
try_why_not: {en: "why not {example}, ", ru: "почему не {example}, "}
try_lines: {en: "next, line, ", ru: "следующий, участок, "}
any_value: {en: VALUE, ru: ЗНАЧЕНИЕ}
another: {en: "Compare another well of this pad? (yes / no)", ru: "Сравнить ещё одну скважину этого куста? (да / нет)"}
deeper: {en: "For every step down to the inputs, type: why {name}", ru: "Весь расчёт до исходных данных: почему «{name}»"}
saved: {en: "The answers are in {path}; `assess` or `advise` can read it.", ru: "Ответы записаны в {path}; файл читают `assess` и `advise`."}
saved_whole:
  en: It holds all the lines, since each depends on the others. Your own files are unchanged.
  ru: В нём все участки, так как они зависят друг от друга. Исходные файлы не изменены.
unsaved: {en: "The answers could not be saved, so here they are:", ru: "Сохранить ответы не удалось, поэтому вот они:"}
file_note: {en: "Saved from a consultation. For the same answer: {options}", ru: "Сохранено из консультации. Тот же вывод даёт: {options}"}
readings: {en: "Readings taken: {count}; the thinnest is {wall}.", ru: "Принято замеров: {count}; наименьший {wall}."}

# why not 219
why_not_pipe: {en: "Why not {pipe}", ru: "Почему не {pipe}"}
is_proposed:
  en: "{pipe} is the very pipe proposed, should the line be laid anew."
  ru: "Именно труба {pipe} и предлагается, если участок прокладывать заново."
other_proposed:
  en: "Should the line be laid anew, {pipe} is proposed."
  ru: "Если участок прокладывать заново, предлагается труба {pipe}."
pipe_rule:
  en: "The flow is anticorrosive in a bore of up to {bore}. The advice is the largest listed pipe within that, in the lightest wall that holds the pressure."
  ru: "Режим антикоррозионный при внутреннем диаметре до {bore}. Рекомендуется наибольшая труба из списка в этом пределе, с самой тонкой стенкой, которая держит давление."
which_wall:
  en: "no listed pipe is {outer} across; give its wall too, as in: why not 219x8 mm"
  ru: "трубы диаметром {outer} в списке нет; укажите и стенку, например: почему не 219x8 мм"

# Leaks, readings and dosing
typed_entry: {en: "entry {number} typed in", ru: "введённая запись {number}"}
on_file: {en: "On file: {count}{last}. Give only what is new.", ru: "В файлах записей: {count}{last}. Укажите только новые."}
on_file_last: {en: ", the last on {day}", ru: ", последняя {day}"}
enter_skips: {en: Enter skips it, ru: Enter — пропустить}
why_step: {en: "The action can turn on it.", ru: "От этого может зависеть решение."}
not_asked: {en: "Not asked, but it may matter: {commands}", ru: "Об этом вопроса не было, но это может быть важно: {commands}"}
change_one: {en: "change {name}", ru: "изменить «{name}»"}
dated: {en: "«{text}»: {count} on {first}.", ru: "«{text}»: {count}, {first}."}
between: {en: "«{text}»: {count} between {first} and {last}.", ru: "«{text}»: {count}, с {first} по {last}."}
undated:
  en: "«{text}»: {count}, undated, and so not counted as recent. To add when, type: back"
  ru: "«{text}»: {count}, без дат, поэтому в счёт недавних не идут. Чтобы указать, когда это было, введите: назад"
one_undated: {en: "Taken as one leak without a date.", ru: "Принята одна утечка без даты."}
year_guessed: {en: "No year was said, so I took the latest.", ru: "Год не назван, принят ближайший."}
rate_guessed: {en: "You did not say for how long, so the span is my guess.", ru: "Как давно, не сказано, поэтому этот срок — моё допущение."}
spread:
  en: "Within that I can only estimate; the entries are marked so. If this is wrong, type: back"
  ru: "Точнее можно лишь оценить; записи так и помечены. Если это неверно, введите: назад"
no_distance:
  en: "A name gives no distance, so the order cannot name a stretch. To give one, type: back"
  ru: "По названию расстояние не узнать, поэтому отрезок в предписании назван не будет. Чтобы задать его, введите: назад"
on_day: {en: "Date: {day}.", ru: "Дата: {day}."}
from_day: {en: "Date: {day} at the earliest; it is marked as an estimate.", ru: "Дата: не раньше {day}; она помечена как оценка."}
not_a_time:
  en: "I cannot tell when or how often «{text}» is. Type, for example: 2025-03-12; in March 2025; three times in two years"
  ru: "не понимаю, когда или как часто — «{text}». Введите, например: 12.03.2025; в марте 2025; три раза за два года"
dosed_now:
  en: "say only what is dosed today; if nothing is, type: no"
  ru: "укажите только то, что подаётся сейчас; если ничего, введите: нет"
one_time: {en: "«{text}» is not one day or one period", ru: "«{text}» — не один день и не один период"}
in_future: {en: "«{text}» is still to come; today is {today}", ru: "«{text}» ещё не наступило; сегодня {today}"}
too_many: {en: "that is over {limit} events; put them in a failure log", ru: "это больше {limit} событий; внесите их в журнал отказов"}
one_for_each:
  en: "that is {found} values for {count} entries; give one for all, or one for each, with ? for an unknown one"
  ru: "значений {found}, а записей {count}; укажите одно на все или по одному на каждую, а вместо неизвестного — ?"
nothing_told: {en: "{name}: you have typed no entry that it could belong to", ru: "{name}: вы не вводили записей, к которым это относится"}
