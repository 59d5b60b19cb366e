# What can be done about an item, the gravest first: each urgency, with a local repair set apart.
actions:
  replace: {gravity: 8, label: {en: replace, ru: заменить}}
  repair: {gravity: 7, label: {en: repair, ru: ремонтировать}}
  measure: {gravity: 6, label: {en: measure the wall, ru: замерить стенку}}
  protect: {gravity: 5, label: {en: protect, ru: защищать}}
  improve: {gravity: 4, label: {en: improve, ru: улучшить}}
  undetermined: {gravity: 3, label: {en: undetermined, ru: не определено}}
  watch: {gravity: 2, label: {en: watch, ru: наблюдать}}
  sound: {gravity: 1, label: {en: no action, ru: мер не нужно}}
