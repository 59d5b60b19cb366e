more: {en: "and {count} more", ru: "и ещё {count}"}
clause: {en: "§{first}", ru: "п. {first}"}
appendix: {en: "App. {first}", ru: "прил. {first}"}
appendix_clause: {en: "App. {first} §{second}", ru: "прил. {first}, п. {second}"}
table: {en: "Table {first}", ru: "табл. {first}"}
formula: {en: "formula ({first})", ru: "формула ({first})"}
reading: {en: "Reading of {source}", ru: "Прочтение ({source})"}
