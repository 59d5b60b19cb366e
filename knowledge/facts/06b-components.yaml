# Valves, castings and flanges: RD 39-0147323-339-89-R, Appendix 5 §2.2 and §2.3.
type:
  type: choice
  kinds: component
  label: {en: Type, ru: Тип}
  question: {en: "Is it a valve, a casting or a flange?", ru: "Это арматура, литая деталь или фланец?"}
  choices:
    valve: {en: valve, ru: арматура}
    casting: {en: casting, ru: литая деталь}
    flange: {en: flange, ru: фланец}
nominal_diameter_mm:
  kinds: component
  unit: mm
  symbol: DN
  label: {en: Nominal diameter, ru: Условный диаметр}
  question: {en: "What is the nominal diameter?", ru: "Каков условный диаметр?"}
  aliases: [dn, Ду, условный проход]
  alternatives: [outer_diameter_mm]
  range: [5, 4000]
seals_beyond_repair:
  type: flag
  kinds: component
  label: {en: Seals beyond repair, ru: Уплотнения неремонтопригодны}
  question: {en: "Are the seals worn out and beyond repair or replacement?", ru: "Изношены ли уплотнения так, что их нельзя ни отремонтировать, ни заменить?"}
face_defects:
  type: flag
  kinds: component
  label: {en: Face defects, ru: Дефекты привалочной поверхности}
  question: {en: "Has the flange a poor face, cavities or cracks?", ru: "Есть ли у фланца дефекты привалочной поверхности, раковины или трещины?"}
component_verdict:
  type: choice
  kinds: component
  decision: yes
  label: {en: Component, ru: Деталь}
  choices:
    reject: {en: reject, ru: отбраковать}
    keep: {en: keep, ru: оставить}
    out_of_scope: {en: out of scope, ru: вне методики}
