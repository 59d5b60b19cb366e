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
