# How far a remedy is taken, and when it is worth advising. The standards give no such figures.
aimed_regime_ratio: {value: 1.2, range: [1.01, 3], at_least: least_aimed_ratio, source: "own:remedies", label: {en: "Regime ratio that more load aims at, where Table 2 gives its full credit", ru: "Целевой параметр режима, при котором табл. 2 даёт полный эффект"}}
least_aimed_ratio: {value: 1.05, range: [1.001, 3], at_least: critical_regime_ratio, source: "own:remedies", label: {en: Least regime ratio that a remedy aims at, ru: Наименьший целевой параметр режима}}
least_remedy_gain: {value: 20, unit: "%", range: [1, 90], source: "own:remedies", label: {en: Least cut in the rate that is worth a remedy, ru: "Наименьшее снижение скорости коррозии, оправдывающее меру"}}
most_load_rise: {value: 5, range: [1, 50], source: "own:remedies", label: {en: Most times that a load is raised, ru: Наибольшая кратность увеличения загрузки}}
practical_load_rise: {value: 1.5, range: [1, 50], source: "own:remedies", label: {en: Most times that rerouting is taken to raise a load, ru: Во сколько раз можно поднять загрузку переключением потоков}}
practical_dosing_units: {value: 3, range: [1, 100], source: "own:dosing units", label: {en: Most dosing units that are ordered on one direction, ru: Наибольшее число предписываемых установок на направление}}
rates_differ_by: {value: 1.25, range: [1, 10], source: "own:evidence", label: {en: Ratio of two rates that calls for a word on them, ru: "Отношение двух скоростей, при котором нужно пояснение"}}
sound_velocity_row_end: {value: 2.5, unit: m/s, range: [1, 100], source: "own:remedies", label: {en: Velocity up to which K_v of Table 2 can be trusted, ru: "Скорость, до которой K_v в табл. 2 достоверен"}}
dropped_share: {value: 50, unit: "%", range: [5, 95], source: "own:remedies", label: {en: Share of the water or gas whose removal is tried, ru: Доля воды или газа в пробном сбросе}}
water_cut_margin: {value: 2, unit: "%", range: [0, 20], source: "own:remedies", label: {en: How far under its limit the water cut is brought, ru: Запас по обводнённости при сбросе воды}}
most_unit_overdose: {value: 4, range: [1, 100], source: "own:dosing units", label: {en: Most times its own line's liquid that a unit doses for, ru: "Во сколько раз жидкость, на которую дозирует установка, может превышать расход её трубы"}}
most_provided_drop: {value: 4, unit: MPa, range: [0.1, 100], source: "own:friction", label: {en: Pressure drop beyond which more pressure is no remedy, ru: "Потери давления, которые уже не покрыть ростом напора"}}
