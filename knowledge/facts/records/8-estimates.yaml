# Entries whose date or place was told roughly, as "twice a year" is. They are judged like any
# other, and the result says that they are estimates.
entry_basis:
  type: choice
  series: [surveys, failures]
  label: {en: Basis of the entry, ru: Основание записи}
  choices:
    recorded: {en: recorded, ru: по документам}
    estimated: {en: estimated, ru: оценка}
estimated_failures:
  <<: &count {type: integer, internal: yes, settable: no, source: "own:failures"}
  label: {en: Failures whose date or place is an estimate, ru: Отказы с оценочной датой или местом}
  formula: {count: failures, where: &estimated [entry_basis is known, entry_basis == estimated]}
estimated_readings:
  <<: *count
  source: "own:surveys"
  label: {en: Readings whose date is an estimate, ru: Замеры с оценочной датой}
  formula: {count: surveys, where: *estimated}
last_leak_on:
  <<: *count
  type: date
  label: {en: Latest leak by record or estimate, ru: Последний отказ по документам или по оценке}
  formula: {greatest: date, over: failures, where: [is_leak]}
last_leak_estimated:
  <<: *count
  type: flag
  label: {en: The latest leak's date is an estimate, ru: Дата последнего отказа оценочная}
  formula: {any: failures, where: [is_leak, entry_basis is known, entry_basis == estimated, date == last_leak_on]}
first_clamp_basis:
  <<: *count
  type: choice
  label: {en: Basis of the oldest clamp's date, ru: Основание даты самого старого хомута}
  choices: {recorded: {en: recorded, ru: по документам}, estimated: {en: estimated, ru: оценка}}
  formula: {when: [estimated_failures > 0], least: date, over: failures, where: [clamp_stands, date == first_clamp_on], take: entry_basis}
