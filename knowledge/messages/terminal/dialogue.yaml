# What the user may type. Both languages are always understood.
words_why_not: {en: why not, ru: почему не}
words_what_if: {en: what if, ru: "что если, а если"}
words_why: {en: "why, why do you ask", ru: "почему, зачем, зачем это"}
words_dont_know: {en: "don't know, i don't know, do not know, i do not know, idk, skip", ru: "не знаю, пропустить"}
words_back: {en: "back, undo", ru: назад}
words_change: {en: "change, set", ru: "изменить, задать"}
words_show: {en: "show, show what is known, known", ru: "показать, известно"}
words_save: {en: save, ru: сохранить}
words_topic: {en: "topic, another question", ru: "вопрос, другой вопрос"}
words_help: {en: help, ru: "помощь, справка"}
words_quit: {en: "quit, exit, q", ru: "выход, выйти"}
help:
  en: |-
    why | why this is asked; after the answer, why it is so
    ? | I don't know
    back | take back the last answer
    change NAME [VALUE] | change an answer, or give any other fact
    show | what is known so far
    why not VALUE | for example: why not 3.6.5, why not ik-5m
    what if [NAME=VALUE] | try a change, or look for the best ones
    topic | another question about the same line
    save [FILE] | keep the answers in a case file
    quit | leave; the answers are kept
  ru: |-
    почему | зачем этот вопрос; после вывода — его обоснование
    ? | не знаю
    назад | отменить последний ответ
    изменить ИМЯ [ЗНАЧЕНИЕ] | изменить ответ или задать другую величину
    показать | что уже известно
    почему не ЗНАЧЕНИЕ | например: почему не 3.6.5, почему не ИК-5М
    что если [ИМЯ=ЗНАЧЕНИЕ] | проверить изменение или подобрать лучшие
    вопрос | другой вопрос о том же трубопроводе
    сохранить [ФАЙЛ] | записать ответы в файл задания
    выход | закончить; ответы сохранятся

welcome:
  en: "At any prompt: why, ? (I don't know), back, change, show, save, help, quit."
  ru: "В любой момент: почему, ? (не знаю), назад, изменить, показать, сохранить, помощь, выход."
what_question: {en: "What would you like to know?", ru: "Что вы хотите узнать?"}
pick_number: {en: "Type a number from 1 to {count}, or quit.", ru: "Введите номер от 1 до {count} или «выход»."}
which_item: {en: "Which one?", ru: "О каком объекте речь?"}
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
why_not_what: {en: "say which value, for example: why not 3.6.5", ru: "укажите значение, например: почему не 3.6.5"}
conclusion: {en: Recommendation, ru: Вывод}
would_settle: {en: "Undetermined: {names}. This would settle it: {inputs}.", ru: "Не определено: {names}. Для решения нужно: {inputs}."}
afterwards:
  en: "Now: why, why not VALUE, what if, change, topic, save or quit."
  ru: "Дальше: почему, почему не ЗНАЧЕНИЕ, что если, изменить, вопрос, сохранить или выход."
another: {en: "Compare another well of this pad? (yes / no)", ru: "Сравнить ещё одну скважину этого куста? (да / нет)"}
deeper: {en: "For every step down to the inputs, type: why {name}", ru: "Весь расчёт до исходных данных: почему {name}"}
saved: {en: "The answers are in {path}; `assess` or `advise` can read it.", ru: "Ответы записаны в {path}; файл читают `assess` и `advise`."}
unsaved: {en: "The answers could not be saved, so here they are:", ru: "Сохранить ответы не удалось, поэтому вот они:"}
file_note: {en: "Saved from a consultation. For the same answer: {options}", ru: "Сохранено из консультации. Тот же вывод даёт: {options}"}
readings: {en: "Readings taken: {count}; the thinnest is {wall}.", ru: "Принято замеров: {count}; наименьший {wall}."}
