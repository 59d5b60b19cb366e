# Rules of the user's that tighten a result.
before: {en: "{label} before your rule", ru: "{label} до вашего правила"}
without: {en: "This is «{name}» as it stands without the rules that build on it.", ru: "Это величина «{name}» без учёта правил, которые сами на неё опираются."}
orders: {en: "Your rule orders: {action}.", ru: "Ваше правило требует: {action}."}
write:
  en: "the program decides {name}, and a rule of your own can only tighten the result; write `then: {then}`"
  ru: "{name} определяет программа, а ваше правило может лишь ужесточить результат; напишите `then: {then}`"
policy:
  en: "the strictest {name} wins wherever it stands, so its rule needs a ruleset for whole items, with no `policy` and no `each`"
  ru: "из значений {name} всегда берётся самое строгое, поэтому его правилу нужен набор для объекта целиком, без `policy` и `each`"
may_soften:
  en: "rule {id} sets {name} outright, so it may soften a result or be overruled; to tighten the result, write `then: {then}` in a ruleset of your own"
  ru: "правило {id} задаёт {name} напрямую, поэтому может смягчить результат или не подействовать; чтобы ужесточить результат, напишите `then: {then}` в своём наборе правил"
only_talks:
  en: "rule {id} speaks of rejecting or replacing, but changes no action; to order it, add `then: {then}`"
  ru: "правило {id} говорит об отбраковке или замене, но действия не меняет; чтобы назначить замену, добавьте `then: {then}`"
