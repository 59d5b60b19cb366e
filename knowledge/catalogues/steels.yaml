# Pipe materials. A user's text names an entry when one of its words, with or without a `prefix`,
# is the entry's name or one of its `spellings`, or when it holds one of its `stems`. Case, spaces,
# dots and look-alike letters do not matter. The first entry named wins, so the weakest come first.
#
# Strengths are the least specified, in MPa. Only steel 20 was confirmed by two sources. Its improved
# kinds (20А, 20ФА) are taken as steel 20, and 13ХФА as class K52: both are at least that strong.
# An entry that a user adds needs only its two strengths.
# `api` marks the grades of API 5L, whose lines may have been built to ASME's codes.
steels:
  "K34": {<<: &steel {steel: yes, api: no, prefixes: [ст, сталь, st, steel, класс, 5l, api5l]}, yield_mpa: 206, tensile_mpa: 333}
  "10": {<<: *steel, label: {en: steel 10, ru: сталь 10}, yield_mpa: 216, tensile_mpa: 353, spellings: [10а, 10пс, 10сп]}
  "K38": {<<: *steel, yield_mpa: 235, tensile_mpa: 372}
  "B": {<<: *steel, api: yes, yield_mpa: 241, tensile_mpa: 414, spellings: [gradeb, grb, l245]}
  "20": {<<: *steel, label: {en: steel 20, ru: сталь 20}, yield_mpa: 245, tensile_mpa: 412, spellings: [20а, 20с, 20пс, 20сп, 20фа, 20fa, 20кт, 20ксх, 20юч, 20ф, в20]}
  "K42": {<<: *steel, yield_mpa: 245, tensile_mpa: 412}
  "X42": {<<: *steel, api: yes, yield_mpa: 290, tensile_mpa: 414, spellings: [l290]}
  "X46": {<<: *steel, api: yes, yield_mpa: 317, tensile_mpa: 434, spellings: [l320]}
  "X52": {<<: *steel, api: yes, yield_mpa: 359, tensile_mpa: 455, spellings: [l360]}
  "09G2S": {<<: *steel, label: {en: 09G2S, ru: 09Г2С}, yield_mpa: 265, tensile_mpa: 470, spellings: [09Г2С, 9г2с, 09г2с12, 09г2с14, 09г2с15]}
  "K48": {<<: *steel, yield_mpa: 295, tensile_mpa: 471}
  "K50": {<<: *steel, yield_mpa: 343, tensile_mpa: 485}
  "17G1S": {<<: *steel, label: {en: 17G1S, ru: 17Г1С}, yield_mpa: 345, tensile_mpa: 490, spellings: [17Г1С, 17Г1С-У, 17g1s-u]}
  "X56": {<<: *steel, api: yes, yield_mpa: 386, tensile_mpa: 490, spellings: [l390]}
  "13KhFA": {<<: *steel, label: {en: 13KhFA, ru: 13ХФА}, yield_mpa: 353, tensile_mpa: 510, spellings: [13ХФА, 13hfa]}
  "K52": {<<: *steel, yield_mpa: 353, tensile_mpa: 510}
  "X60": {<<: *steel, api: yes, yield_mpa: 414, tensile_mpa: 517, spellings: [l415]}
  "K54": {<<: *steel, yield_mpa: 363, tensile_mpa: 529}
  "X65": {<<: *steel, api: yes, yield_mpa: 448, tensile_mpa: 531, spellings: [l450]}
  "K55": {<<: *steel, yield_mpa: 372, tensile_mpa: 539}
  "K56": {<<: *steel, yield_mpa: 382, tensile_mpa: 549}
  "X70": {<<: *steel, api: yes, yield_mpa: 483, tensile_mpa: 565, spellings: [l485]}
  "K60": {<<: *steel, yield_mpa: 412, tensile_mpa: 588}
  other_steel:
    label: {en: a steel that is not listed, ru: сталь вне каталога}
    steel: yes
    spellings: [ст, мпт]
    stems: [стал, steel, металлопласт]
  not_steel:
    label: {en: not steel, ru: не сталь}
    steel: no
    spellings: [спт, гпмт, пат, пэ, пэ80, пэ100, пнд, пвд, пвх, пп, grp, gre, frp, rtp, pe, pe80, pe100, hdpe, pvc]
    stems: [стеклопласт, стекловолок, полиэтилен, полипропилен, полимер, пластик, пластмасс, композит, чугун,
            асбест, fibreglass, fiberglass, glassfibre, glassfiber, polyethylene, polymer, plastic, composite,
            castiron, ductileiron, asbestos, concrete]
