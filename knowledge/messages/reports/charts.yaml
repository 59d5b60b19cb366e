# Titles
along: {en: "Wall, {unit:mm}, along the line, {unit:m}", ru: "Стенка, {unit:mm}, по длине, {unit:m}"}
by_point: {en: "Wall, {unit:mm}, by point", ru: "Стенка, {unit:mm}, по точкам"}
over_time: {en: "Wall, {unit:mm}, by year", ru: "Стенка, {unit:mm}, по годам"}
coupons: {en: "Coupons, {unit:mm/y}", ru: "Образцы, {unit:mm/y}"}
dose: {en: "Dose, {unit:g/m3}", ru: "Дозировка, {unit:g/m3}"}
plane: {en: Regime and corrosion rate, ru: Режим и скорость коррозии}

# The key
current: {en: last reading, ru: последний замер}
to_repair: {en: to repair, ru: ремонтировать}
to_measure: {en: to measure again, ru: замерить снова}
earlier: {en: earlier reading, ru: прежний замер}
doubtful: {en: in doubt, ru: под сомнением}
gone: {en: "pale: since renewed", ru: "бледным: с тех пор заменено"}
leak: {en: leak, ru: коррозионный отказ}
failure: {en: other failure, ru: прочий отказ}
clamp: {en: clamp, ru: хомут}
renewed: {en: replaced or sleeved, ru: замена или муфта}
nominal: {en: nominal wall, ru: номинальная стенка}
limit: {en: required wall, ru: требуемая стенка}
past: {en: worst place, ru: худшее место}
estimated: {en: estimated so far, ru: расчёт до сегодня}
observed: {en: at the measured rate, ru: при замеренной скорости}
bare: {en: "at the standard's estimate", ru: по оценке РД}
inhibited: {en: the estimate with inhibitor, ru: по оценке с ингибитором}
planned: {en: planned dose, ru: плановая дозировка}
today: {en: date of the assessment, ru: дата оценки}
