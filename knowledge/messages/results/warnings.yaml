clash:
  en: Rules {ids} of {name} contradict each other here, so their decision is left open.
  ru: Правила {ids} набора {name} здесь противоречат друг другу, поэтому решение не принято.
gap:
  en: No rule of {name} covers this case, so its decision is left open.
  ru: Ни одно правило набора {name} не охватывает этот случай, поэтому решение не принято.
unusual:
  en: "{name} is {value}, outside the usual {low} to {high}.{hint}"
  ru: "{name} — {value}, вне обычных пределов от {low} до {high}.{hint}"
no_value:
  en: "{name} has no value for these data, so what follows from it is unknown."
  ru: "{name} при этих данных не определяется, и всё, что из этого следует, неизвестно."
under: {en: "{title} at {value} (starts at {edge})", ru: "{title} при {value} (начало {edge})"}
over: {en: "{title} at {value} (ends at {edge})", ru: "{title} при {value} (конец {edge})"}
table_end: {en: "Past a table's end, so its end value is used: {parts}.", ru: "За краем таблицы взято крайнее значение: {parts}."}
becomes: {en: "{name}: {before} → {after}", ru: "{name}: {before} → {after}"}
rival:
  en: "{source} is in doubt here. With {choice}{option} this changes: {changes}."
  ru: "{source} здесь вызывает сомнение. При прочтении «{choice}»{option} изменится: {changes}."
flip: {en: "{input} {error} makes {name}: {after}", ru: "{input} {error} → «{name}: {after}»"}
borderline: {en: "Borderline, within measurement error: {flips}.", ru: "На границе, в пределах погрешности измерений: {flips}."}
provided: {en: "Provided that {provisos}.", ru: "При условии, что {provisos}."}
