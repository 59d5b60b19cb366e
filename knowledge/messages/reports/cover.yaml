# The page that is signed.
sheet: {en: Summary, ru: Сводка}
prepared: {en: Prepared by, ru: Составил}
checked: {en: Checked by, ru: Проверил}
approved: {en: "Approved: chief engineer", ru: "Утверждаю: главный инженер"}
signature: {en: signature, ru: подпись}
full_name: {en: name, ru: "фамилия, инициалы"}
signed_on: {en: date, ru: дата}
field: {en: Field, ru: Объект}
as_of: {en: Date of the assessment, ru: Дата оценки}

# The cover of an assessment
totals: {en: The work, ru: Объём работ}
work: {en: What to do, ru: Что делать}
count: {en: Items, ru: "Кол-во"}
money: {en: Cost, ru: Затраты}
remark: {en: Remark, ru: Примечание}
of_kind: {en: "{work} ({kind})", ru: "{work} ({kind})"}
inhibit: {en: "Of all these, inhibit", ru: "Из всех ингибировать"}
inhibit_if_it_pays: {en: "Of all these, inhibit if it pays", ru: "Из всех ингибировать, если окупится"}
tonnes_a_year: {en: "{mass} a year", ru: "{mass} в год"}
cost_a_year: {en: "cost a year in {currency}", ru: "затраты за год, {currency}"}
your_currency: {en: in the currency of your prices, ru: в валюте ваших цен}
unpriced: {en: "no price for {count}", ru: "без цены: {count}"}
unmeasured: {en: "no length for {count}", ru: "без длины: {count}"}
item: {en: Item, ru: Объект}
due: {en: By, ru: Срок}
why: {en: Why and how, ru: Основание и меры}
unlisted: {en: "A further {count}, none of them rejected, are in the full list.", ru: "Остальные ({count}) не отбракованы; они — в полном перечне."}
refused:
  en: "Not assessed, for faults in the data: {ids}. The totals leave them out."
  ru: "Не оценены из-за ошибок в данных: {ids}. В итоги они не вошли."

# The zones of the plane
zone_1: {en: "Water settles out, fast corrosion", ru: "Вода отделяется, быстрая коррозия"}
zone_1_advice: {en: protect, ru: защищать}
zone_2: {en: "Water settles out, moderate corrosion", ru: "Вода отделяется, умеренная коррозия"}
zone_2_advice: {en: inhibit if it pays, ru: "ингибировать, если окупится"}
zone_3: {en: "Water settles out, slow corrosion", ru: "Вода отделяется, медленная коррозия"}
zone_3_advice: {en: raise the load or flush, ru: догрузить или промывать}
zone_4: {en: "Mixed flow, aggressive water", ru: "Вода в потоке, но агрессивна"}
zone_4_advice: {en: inhibit if it pays, ru: "ингибировать, если окупится"}
zone_5: {en: "Mixed flow, slow corrosion", ru: "Вода в потоке, медленная коррозия"}
zone_5_advice: {en: no protection needed, ru: защита не нужна}
