# The events of a line's history
reading: {en: "{value}", ru: "{value}"}
leak: {en: leak, ru: коррозионный отказ}
failure: {en: failure from another cause, ru: отказ по другой причине}
clamp: {en: clamp, ru: хомут}
sleeve: {en: sleeve, ru: муфта}
replaced: {en: replaced, ru: замена}
coupon: {en: "coupon, {value}", ru: "образец, {value}"}
dose: {en: "dosed at {value}", ru: "дозировка {value}"}
gone: {en: since renewed, ru: с тех пор заменено}
doubtful: {en: in doubt, ru: под сомнением}
estimated: {en: the date or place is an estimate, ru: дата или место — оценка}
undated: {en: no date, ru: без даты}
