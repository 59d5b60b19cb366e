# Engineers' own decisions
title: {en: Engineers' decisions, ru: Решения инженеров}
program: {en: The program, ru: По расчёту}
engineer: {en: The engineer, ru: Решено}
grounds: {en: "Who, when and why", ru: "Кто, когда и почему"}
both: {en: "{id}: {decided}; the program says {advised}.", ru: "{id}: {decided}; по расчёту — {advised}."}
instead: {en: "{decided}, in place of {advised}", ru: "{decided} вместо «{advised}»"}
overrides: {en: "overrides: {advised}", ru: "по расчёту: {advised}"}
softens: {en: It softens the order., ru: Смягчает предписание.}
lapsed: {en: "LAPSED: {cause}.", ru: "УТРАТИЛО СИЛУ: {cause}."}
until: {en: ", until {date}", ru: ", до {date}"}
rest: {en: "{count} more; `override FOLDER` lists them all.", ru: "Ещё {count}; все выводит `override ПАПКА`."}
entries: {en: "Every entry, oldest first", ru: "Все записи по порядку"}
withdrawn: {en: withdrawn, ru: решение отозвано}
none: {en: No decision is recorded., ru: Решений не записано.}
saved: {en: "Recorded in {path}.", ru: "Записано в {path}."}
by: {en: "decided by {by}", ru: "решение: {by}"}
decided: {en: "{by} decided on {on}: {decided}; the program says {advised}.", ru: "Решение от {on} ({by}): {decided}; по расчёту — {advised}."}
heading:
  en: Engineers' own decisions. The last entry for an item stands; add a new one rather than change an old one.
  ru: Собственные решения инженеров. Действует последняя запись об объекте; не правьте старую, а добавьте новую.

# Decisions that are not used
lost:
  en: "overrides.yaml has decisions on items that are not in these records, so they are not used: {ids}."
  ru: "В overrides.yaml есть решения по объектам, которых нет в этих данных, поэтому они не учтены: {ids}."
not_watched:
  en: "overrides.yaml names under `seen` what these rules do not watch: {names}."
  ru: "В overrides.yaml под `seen` названо то, за чем эти правила не следят: {names}."
older_rules:
  en: The decisions in overrides.yaml are NOT used, since these rules are of an earlier release; `rules upgrade` brings them up to date.
  ru: Решения из overrides.yaml НЕ учтены, так как это правила прежнего выпуска; обновить их можно командой `rules upgrade`.

# Faults
usage:
  en: "to record a decision: override FOLDER ID --action URGENCY --reason TEXT. To end one: override FOLDER ID --withdraw --reason TEXT. To list them: override FOLDER."
  ru: "записать решение: override ПАПКА ID --action ДЕЙСТВИЕ --reason ТЕКСТ. Отозвать: override ПАПКА ID --withdraw --reason ТЕКСТ. Показать все: override ПАПКА."
no_reason: {en: "a decision needs its reason; give --reason TEXT.", ru: "у решения должно быть основание; задайте --reason ТЕКСТ."}
no_author: {en: "a decision needs its author; give --by NAME.", ru: "у решения должен быть автор; задайте --by ИМЯ."}
no_action:
  en: "{id} ({kind}) has no action to override; only a segment or a component has one."
  ru: "у объекта {id} ({kind}) нет действия, которое можно изменить; оно есть только у участков и деталей."
nothing_to_withdraw: {en: "{id} has no decision to withdraw.", ru: "по объекту {id} нет решения, которое можно отозвать."}
not_a_list:
  en: "this file should hold `overrides:` and under it a list of entries, each starting with `- id:`."
  ru: "в этом файле должен быть ключ `overrides:` и под ним список записей, каждая с `- id:` в начале."
no_instead_of:
  en: "the entry needs `instead_of`, the program's action that it overrules, so that it can lapse when that action gets graver."
  ru: "в записи нужен ключ `instead_of` — действие по расчёту, которое она отменяет: решение теряет силу, когда расчёт требует большего."
is_a_case:
  en: this is a case file, and the name is needed for the decisions; rename it.
  ru: это файл исходных данных, а имя нужно для решений; переименуйте его.
busy:
  en: someone else has been writing to it for {seconds} s, so your decision was not recorded; try again.
  ru: кто-то другой пишет в файл уже {seconds} с, поэтому ваше решение не записано; повторите попытку.
