format: 1
ruleset: guesses
title: {en: Orders that rest on a guess, ru: "Решения, основанные на догадке"}
topics: [wall]
order: 8
policy: collect
rules:
  - id: guesses.replace
    source: "own:columns"
    when: [guessed_columns is given, urgency is known, urgency == replace]
    warn:
      en: "This order rests on a guess at what these columns hold: {guessed_columns}. Check with `columns` first."
      ru: "Решение опирается на догадку о единице или смысле столбцов: {guessed_columns}. Сначала проверьте их командой `columns`."
    brief: {en: rests on a guess at a column, ru: опирается на догадку о столбце}
examples:
  - {given: {guessed_columns: S, urgency: replace}, fires: guesses.replace}
  - {given: {guessed_columns: S, urgency: measure}, silent: guesses.replace}
  - {given: {urgency: replace}, silent: guesses.replace}
