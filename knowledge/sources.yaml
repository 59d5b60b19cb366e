# The documents that `source: "document:place"` cites. A place is a clause (3.6.1), a clause of an
# appendix (app4.2.1), a table (table6) or a formula ((17)).
rd339:
  label: {en: RD 39-0147323-339-89-R, ru: РД 39-0147323-339-89-Р}
  short: {en: RD 339, ru: РД 339}
rd347:
  label: {en: RD 39-0147103-347-86, ru: РД 39-0147103-347-86}
  short: {en: RD 347, ru: РД 347}
purge:
  label: {en: Volovetskyi and Shchyrba, ru: Воловецкий и Щирба}
own:
  label: {en: "this program, outside the sources", ru: "эта программа, вне источников"}
  short: {en: this program, ru: эта программа}
ost153:
  label: {en: OST 153-39.4-010-2002, ru: ОСТ 153-39.4-010-2002}
  short: {en: OST 153-39.4-010, ru: ОСТ 153-39.4-010}
b31g:
  label: ASME B31G-1991
  short: ASME B31G
api570:
  label: {en: "this program, after API 570", ru: "эта программа, по образцу API 570"}
barlow:
  label: {en: "this program, by Barlow's formula as ASME's pipeline codes use it", ru: "эта программа, по формуле Барлоу, как в нормах ASME"}
  short: {en: "Barlow, after ASME", ru: "формула Барлоу, по образцу ASME"}
engineer:
  label: {en: "the engineer's own decision, in overrides.yaml", ru: "собственное решение инженера, в overrides.yaml"}
  short: overrides.yaml
