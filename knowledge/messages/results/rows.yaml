# A field as a list, one row an item.
measure: {en: measure, ru: замер}
repair: {en: repair, ru: ремонт}
give: {en: "Give: {inputs}", ru: "Задайте: {inputs}"}
no_reason: {en: Nothing in these data is against it, ru: Замечаний по этим данным нет}
