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
