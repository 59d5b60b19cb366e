# Causes in a failure log, found by the `stems` that the text holds; the first entry found wins.
# A failure counts against the line unless its cause is known to be another.
failure_causes:
  inside:
    label: {en: internal corrosion, ru: внутренняя коррозия}
    counts: yes
    stems: [внутренн, ручейк, канавоч, internal, inside, groov, rivulet]
  outside:
    label: {en: external corrosion, ru: наружная коррозия}
    counts: no
    stems: [наружн, внешн, почвен, грунтов, блуждающ, атмосферн, external, outside, soil, stray]
  corrosion:
    label: {en: corrosion, ru: коррозия}
    counts: yes
    stems: [корроз, эроз, язв, питтинг, свищ, corro, erosion, pitting, pinhole]
  other:
    label: {en: another cause, ru: другая причина}
    counts: no
    spellings: [брак, смр]
    stems: [механич, мехповрежд, экскават, бульдозер, наезд, техник, сторонн, треть, врезк, заводск, строител,
            монтаж, сварк, сварн, гидроудар, превышен, замерз, замёрз, размораж, оползен, просадк, пожар, персонал,
            эксплуатационн, mechanical, digger, dig-in, excavat, backhoe, thirdparty, vehicle, impact, theft, tapping,
            sabotage, manufactur, construction, weld, overpressure, surge, freez, frost, landslide,
            groundmovement, subsidence, naturalforce, operatorerror, incorrectoperation]
