# `rules diff` and `audit replay`.
no_advice: {en: Nor does any advice., ru: Рекомендации и предупреждения тоже.}
summary:
  en: "Items that change: {items}. Decisions: {decisions}. Advice and warnings: {advice}."
  ru: "Объектов с изменениями: {items}. Решений: {decisions}. Рекомендаций и предупреждений: {advice}."
decided: {en: "{name} is decided otherwise: {count}", ru: "{name} — другое решение: {count}"}
appears: {en: "{name} appears: {count}", ru: "{name} появляется: {count}"}
vanishes: {en: "{name} vanishes: {count}", ru: "{name} исчезает: {count}"}
differs: {en: "{name} says otherwise: {count}", ru: "{name} — другой текст: {count}"}
advice: {en: "Advice and warnings that change: {count}", ru: "Меняется рекомендаций и предупреждений: {count}"}
