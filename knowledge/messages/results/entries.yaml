# Aggregates over entries, in words.
count: {en: "{part}: how many", ru: "{part}: количество"}
any: {en: "{part}: whether there is any", ru: "{part}: есть ли хоть что-то"}
sum: {en: "{part}: the sum of {value}", ru: "{part}: сумма, {value}"}
mean: {en: "{part}: the mean of {value}", ru: "{part}: среднее, {value}"}
least: {en: "{part}: the least {value}", ru: "{part}: наименьшее, {value}"}
greatest: {en: "{part}: the greatest {value}", ru: "{part}: наибольшее, {value}"}
latest: {en: "{part}: the latest {value}", ru: "{part}: последнее, {value}"}
weight: {en: ", weighted by {value}", ru: ", с весом {value}"}
take: {en: ", and there {value}", ru: ", а для него {value}"}
same: {en: ", with the same {names}", ru: ", при совпадении: {names}"}
where: {en: ", where {conditions}", ru: ", при условиях: {conditions}"}
this: {en: "{name} of this one", ru: "{name} у этой записи"}
counted: {en: "{count} of {among} count.", ru: "Учтено {count} из {among}."}
left_out: {en: "Left out: {entry}. It fails: {condition}", ru: "Не учтено: {entry}. Не выполнено: {condition}"}
each: {en: "For each of: {parts}.", ru: "Для каждой записи: {parts}."}
noted: {en: "{text} ({ids})", ru: "{text} ({ids})"}
no_entries: {en: There are none., ru: Записей нет.}
