no_log: {en: no run has been recorded here yet, ru: здесь ещё не записано ни одного расчёта}
no_run: {en: "there is no run {run}; `audit list` shows those recorded", ru: "расчёта {run} нет; записанные показывает `audit list`"}
read_only: {en: the log is read-only, ru: журнал доступен только для чтения}
full: {en: "the log cannot be written; the disk may be full ({cause})", ru: "журнал не записывается; возможно, диск заполнен ({cause})"}
busy: {en: "another program has kept the log locked ({cause})", ru: "журнал занят другой программой ({cause})"}
too_large: {en: "the run is too large for the log ({cause})", ru: "расчёт слишком велик для журнала ({cause})"}
cannot_open: {en: "the log cannot be opened ({cause})", ru: "журнал не открывается ({cause})"}
damaged:
  en: the log is damaged ({cause}) and was left as it is; name another in CORROSION_ADVISOR_LOG
  ru: журнал повреждён ({cause}) и оставлен как есть; укажите другой в CORROSION_ADVISOR_LOG
foreign:
  en: this is not a decision log, and was left as it is; name another in CORROSION_ADVISOR_LOG
  ru: это не журнал решений, файл оставлен как есть; укажите другой в CORROSION_ADVISOR_LOG
altered: {en: "run {run} has been altered since it was recorded", ru: "расчёт {run} изменён после записи"}
broken_chain:
  en: the chain breaks before run {run}; an earlier run was removed or rewritten
  ru: цепочка рвётся перед расчётом {run}; один из прежних удалён или переписан
cut_short:
  en: the log ends at run {found}, but {expected} were recorded
  ru: журнал кончается на расчёте {found}, а записано было {expected}
waiting:
  en: Another program has locked the log; waiting up to {seconds} s to record this run.
  ru: Журнал занят другой программой; запись расчёта ждёт до {seconds} с.
recorded_late: {en: "Recorded as run {run}.", ru: "Записано как расчёт {run}."}
not_stored:
  en: This run kept only the inputs that its own rules read, so the replay may miss changes; `rules diff` on the file finds them all.
  ru: Этот расчёт сохранил только данные, прочитанные по его правилам, и повтор может показать не всё; `rules diff` по самому файлу покажет всё.
columns_not_stored: {en: "Columns never stored: {names}.", ru: "Не сохранены столбцы: {names}."}
inputs_not_stored: {en: "Inputs of these rules that it never stored: {names}.", ru: "Исходные данные этих правил, которых в нём нет: {names}."}

# `audit list` and `audit show`
column_author: {en: Author, ru: Автор}
author: {en: "Author: {name}.", ru: "Автор: {name}."}
rule: {en: "Rule {id}, ", ru: "Правило {id}, "}
ordered_then: {en: "Ordered then: {list}.", ru: "Тогда было предписано: {list}."}
funded: {en: "Funded: {action}, {cost}. {why}", ru: "Включено в программу: {action}, {cost}. {why}"}
not_funded: {en: "Not funded. {why}", ru: "В программу не включено. {why}"}
funded_direction: {en: "Inhibition of its direction, {id}, was funded.", ru: "Ингибирование его направления, {id}, включено в программу."}
differs_now:
  en: Version {now} decides otherwise than version {version} did. What was recorded stands under Before; any calculation below is today's.
  ru: Версия {now} решает иначе, чем версия {version}. Записанное стоит в графе «Было»; расчёт ниже — сегодняшний.
varied:
  en: Your options change these decisions. What was recorded stands under Before; the calculation below follows your options.
  ru: Ваши параметры меняют эти решения. Записанное стоит в графе «Было»; расчёт ниже следует вашим параметрам.
next:
  en: "Add --details for the whole calculation, a fact or a rule's id for a part of it, or --why-not VALUE."
  ru: "Добавьте --details для всего расчёта, имя величины или правила для его части либо --why-not ЗНАЧЕНИЕ."
next_of_run:
  en: "One line and its reasons: audit show {run} ID. Everything: --details."
  ru: "Один участок с обоснованием: audit show {run} ID. Всё: --details."
next_of_changed:
  en: "Add an ID for what was ordered for one item, or --details for today's results."
  ru: "Добавьте ID, чтобы увидеть предписание по одному объекту, или --details для сегодняшних результатов."
needs_item: {en: "name an item after the run: audit show RUN ID.", ru: "укажите после расчёта объект: audit show РАСЧЁТ ID."}
no_report:
  en: a report is written again only for an assessment or a plan, and only if it would hold the decisions that were recorded.
  ru: отчёт можно повторить только для оценки или программы работ и только если в нём будут те же решения, что записаны.
