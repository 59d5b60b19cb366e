# `rules init` and `rules upgrade`.
started:
  en: "Started {folder}. Write your changes there, run `rules check {folder}`, and give any command `--rules {folder}`."
  ru: "Создана папка {folder}. Запишите в неё свои изменения, выполните `rules check {folder}` и добавляйте к командам `--rules {folder}`."
folder_file:
  en: |
    # This folder holds only your differences from the shipped rules, so upgrades reach the rest.
    # `release` is the one that they were written against; leave it as it is.
  ru: |
    # В этой папке только ваши отличия от поставляемых правил; остальное обновляется с программой.
    # `release` — выпуск, для которого они написаны; не меняйте его.
parameters_file:
  en: |
    # Thresholds that you change; `rules list` names them all. Keep the unit, and cite your source:
    #
    # high_corrosion_rate:
    #   value: 0.4
    #   source: STO 12 §4.1
  ru: |
    # Пороги, которые вы меняете; все они есть в `rules list`. Сохраните единицу и укажите источник:
    #
    # high_corrosion_rate:
    #   value: 0.4
    #   source: СТО 12 п. 4.1
rules_file:
  en: |
    # Rules of your own, a ruleset to a file. To change a shipped one, name it and add `amends: yes`.
    #
    # ruleset: company
    # rules:
    #   - id: company.hot
    #     source: STO 12 §6.1
    #     when: [temperature_c > 60]
    #     then: {survey_every_y: 2}  # or reject_at_mm: 3, or least_action: replace
    #     say:
    #       en: Check the coating.
    #       ru: Проверьте покрытие.
  ru: |
    # Ваши правила, по набору в файле. Чтобы поправить поставляемый, назовите его и добавьте `amends: yes`.
    #
    # ruleset: company
    # rules:
    #   - id: company.hot
    #     source: СТО 12 п. 6.1
    #     when: [temperature_c > 60]
    #     then: {survey_every_y: 2}  # или reject_at_mm: 3, или least_action: replace
    #     say:
    #       en: Check the coating.
    #       ru: Проверьте покрытие.
inside:
  en: the new folder must lie outside {folder}, which is left as it is
  ru: "новая папка должна быть вне {folder}: та остаётся без изменений"
unknown_release:
  en: "the folder is of release {release}, and this program knows {known}; upgrade the program"
  ru: "папка относится к выпуску {release}, а программе известны {known}; обновите программу"
edits:
  en: "Your edits in {folder}, against release {release}: {count}"
  ru: "Ваших правок в {folder} относительно выпуска {release}: {count}"
conflicts: {en: "Conflicts: {count}", ru: "Конфликтов: {count}"}
both:
  en: "{path}: it was {before}; {now} has {shipped}; yours is kept: {yours}"
  ru: "{path}: было {before}; в {now} — {shipped}; оставлено ваше: {yours}"
renamed:
  en: "{path}: {now} ships this name, so yours is renamed {yours}; if your files have such a column or key, rename it too"
  ru: "{path}: это имя есть в {now}, поэтому ваше стало {yours}; если в ваших файлах есть такой столбец или ключ, переименуйте и его"
order:
  en: "{path}: the first rule that holds wins, and {now} has other rules here or another order; check that yours stand in the right place: {yours}"
  ru: "{path}: действует первое выполненное правило, а в {now} здесь другие правила или другой порядок; проверьте место своих: {yours}"
done:
  en: "Written to {new}; {folder} is left as it was. See what changes for a file: `rules diff {new} FILE --rules {folder}`."
  ru: "Записано в {new}; {folder} не изменена. Что изменится для файла, покажет `rules diff {new} FILE --rules {folder}`."
mend:
  en: "Written to {new}; {folder} is left as it was. Mend the faults above in {new}, until `rules check {new}` passes."
  ru: "Записано в {new}; {folder} не изменена. Исправьте в {new} указанные выше ошибки, чтобы прошла проверка `rules check {new}`."
