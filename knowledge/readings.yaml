# How the sources are read where they are damaged, silent or in conflict. What is printed is kept
# unless it is provably wrong. An entry with `choices` is switched by `--reading NAME=CHOICE`; the
# first choice is the default, and a result warns when one of its `rivals` would change a decision.

kelvins:
  source: "rd339:app2"
  printed: {en: "293, 283 and 273 K", ru: "293, 283 и 273 К"}
  used: {en: "20, 10 and 0 °C, with T = t + 273.15", ru: "20, 10 и 0 °C, T = t + 273,15"}
  why: {en: they are those temperatures rounded, ru: это те же температуры после округления}
band_edges:
  source: "rd339:table6"
  printed: {en: bands that share their edges, ru: диапазоны с общими границами}
  used: {en: a value on an edge belongs to the lower band, ru: значение на границе относится к нижнему диапазону}
  why: {en: the first band is worded as "up to", ru: первый диапазон записан как «до»}
outer_diameter:
  source: "rd339:table2"
  printed: {en: D in both tables and formulas, ru: D и в таблицах и в формулах}
  used: {en: the outer diameter in tables and the bore in formulas, ru: в таблицах наружный диаметр; в формулах внутренний}
  why: {en: 377 and 530 mm are outer sizes, ru: 377 и 530 мм — наружные размеры}
formula_7:
  source: "rd339:(7)"
  printed: {en: a cap of 25 cm/s, ru: ограничение 25 см/с}
  used: {en: no cap, ru: без ограничения}
  why: {en: it is a stray copy of the viscosity limit of 25 cP, ru: это случайный повтор границы вязкости 25 сПз}
formulas_8_10:
  source: "rd339:(8)"
  printed: {en: small jumps between (8)-(10) and nothing for β = 0, ru: небольшие скачки между (8)–(10); случай β = 0 пропущен}
  used: {en: "as printed, and (8) at β = 0", ru: как напечатано; при β = 0 формула (8)}
  why: {en: (8) does not depend on β, ru: (8) от β не зависит}
formula_11:
  source: "rd339:(11)"
  printed: {en: ρ_s and a polynomial between bars, ru: ρ_s и многочлен в прямых скобках}
  used: {en: the emulsion's density and the absolute value, ru: плотность эмульсии и модуль}
  why: {en: the polynomial passes through zero at β = 0.9983, ru: "многочлен обращается в нуль при β = 0,9983"}
emulsion_viscosity:
  source: "rd339:(11)"
  printed: {en: "(μ/ρ)1,8", ru: "(μ/ρ)1,8"}
  used: {en: times 1.8, ru: "умножение на 1,8"}
  why: {en: that is the viscosity of a 20 % emulsion, ru: такова вязкость 20-процентной эмульсии}
viscous_oil:
  source: "rd339:(12)"
  printed: {en: the oil's viscosity without saying whether it holds gas, ru: вязкость нефти без указания на растворённый газ}
  used: {en: the dead oil's unless switched, ru: по умолчанию вязкость дегазированной нефти}
  why: {en: the same symbol is the dead oil's elsewhere, ru: тем же символом в других местах обозначена дегазированная нефть}
  choices:
    dead: {en: dead oil, ru: дегазированная нефть}
    live: {en: live oil, ru: газонасыщенная нефть}
  rivals: live
formulas_1_2:
  source: "rd339:2.8.1"
  printed: {en: (2) has the emulsion's density; neither covers a water cut under 30 %, ru: в (2) стоит плотность эмульсии; обводнённость ниже 30 % не охвачена}
  used: {en: the bore where ω = 1 by the formula that judges the regime, ru: "диаметр, при котором ω = 1 по формуле, определяющей режим"}
  why: {en: a pipe sized by the printed (2) has ω = 0.96 and stays corrosive, ru: "в трубе по напечатанной (2) ω = 0,96, режим остаётся коррозионным"}
formula_15:
  source: "rd339:(15)"
  printed: {en: lift gas over Q, ru: "расход газа, делённый на Q"}
  used: {en: over the oil's volume flow at 20 °C, ru: деление на объёмный расход нефти при 20 °C}
  why: {en: the formula's own legend says so, ru: так сказано в обозначениях к формуле}
formula_16:
  source: "rd339:(16)"
  printed: {en: a gas-oil ratio at saturation that is never defined, ru: газовый фактор насыщения без определения}
  used: {en: "the field ratio without lift gas, which also caps the result", ru: промысловый газовый фактор без газлифта; он же ограничивает результат}
  why: {en: otherwise the free gas goes negative, ru: иначе свободный газ становится отрицательным}
formula_17:
  source: "rd339:(17)"
  printed: {en: "0.00135", ru: "0,00135"}
  used: {en: "0.001315", ru: "0,001315"}
  why: {en: that is the standard density correction, ru: такова стандартная температурная поправка плотности}
formula_19:
  source: "rd339:(19)"
  printed: {en: t = (T − 273)100, ru: t = (T − 273)100}
  used: {en: t in °C, ru: t в °C}
  why: {en: dead oil at 20 °C then has B = 1.001; as printed it has about 3, ru: "тогда у дегазированной нефти при 20 °C B = 1,001, а по тексту около 3"}
formula_20:
  source: "rd339:(20)"
  printed: {en: 0.00446 and bars, ru: "0,00446 и прямые скобки"}
  used: {en: 0.000446 and brackets, ru: "0,000446 и обычные скобки"}
  why: {en: as printed z rises above 1 with pressure, ru: по тексту z с ростом давления превышает 1}
formula_22:
  source: "rd339:(22)"
  printed: {en: n; P0 and T0 are not defined, ru: n; P0 и T0 не определены}
  used: {en: n by mass; 101325 Pa and 20 °C, ru: n по массе; 101325 Па и 20 °C}
  why: {en: the standard's air weighs 1.205 kg/m³, ru: "плотность воздуха в РД равна 1,205 кг/м³"}
formula_26:
  source: "rd339:(26)"
  printed: {en: nothing at or under 1 mPa·s nor at 110 mPa·s, ru: не определена до 1 мПа·с включительно и при 110 мПа·с}
  used: {en: no gas correction up to 1 mPa·s; the smaller scale at 110, ru: до 1 мПа·с без поправки на газ; при 110 меньший масштаб}
  why: {en: the double logarithm has no value there, ru: двойной логарифм там не имеет значения}
table_2:
  source: "rd339:app1.2.2"
  printed: {en: take a column for a rough figure or interpolate for a finer one, ru: ближайший столбец для оценки или интерполяция для уточнения}
  used: {en: linear interpolation unless switched; past an end the end value, ru: по умолчанию линейная интерполяция; за краем таблицы крайнее значение}
  choices:
    linear: {en: interpolated, ru: с интерполяцией}
    nearest: {en: nearest column, ru: по ближайшему столбцу}
velocity_row:
  source: "rd339:table2"
  printed: {en: K_v repeats the velocity row and then drops to 1.3, ru: "K_v повторяет строку скоростей, затем падает до 1,3"}
  used: {en: as printed unless switched; the row is doubtful, ru: по умолчанию как напечатано; строка сомнительна}
  why: {en: it is almost surely damaged and cannot be recovered; above 2.5 m/s the readings differ up to 2.5 times, ru: "она почти наверняка искажена и невосстановима; выше 2,5 м/с прочтения расходятся до 2,5 раза"}
  choices:
    printed: {en: K_v as printed, ru: K_v как напечатано}
    rising: {en: K_v equal to the velocity up to 3.3 m/s, ru: "K_v равен скорости до 3,3 м/с"}
  rivals: rising
regime_row:
  source: "rd339:table2"
  printed: {en: K_ω rises and falls like a saw, ru: K_ω меняется пилообразно}
  used: {en: as printed, ru: как напечатано}
  why: {en: so more flow can mean more corrosion; recompute after any change, ru: поэтому рост расхода может усилить коррозию; после любого изменения нужен пересчёт}
viscosity_edge:
  source: "rd339:app1.2.5"
  printed: {en: nothing for exactly 25 mPa·s, ru: ровно 25 мПа·с не отнесено ни к одной группе}
  used: {en: with the light oils; the water cut must be strictly above its limit, ru: к маловязким нефтям; обводнённость строго выше предела}
  why: {en: "as in formulas (1), (7) and (11)", ru: "как в формулах (1), (7) и (11)"}
design_water_edge:
  source: "rd339:2.4"
  printed: {en: nothing for exactly 70 % water nor above the K_x limits, ru: не оговорены ровно 70 % воды и K_x выше пределов}
  used: {en: 70 % with the wetter case; above the limits the combined protection of §2.5, ru: 70 % относится к большей обводнённости; выше пределов комплексная защита по п. 2.5}
  why: {en: that is the stricter side, ru: это более строгий вариант}
half_millimetre:
  source: "rd339:2.10.4"
  printed: {en: §2.10.4 and §3.6.1 differ at exactly 0.5 mm/y, ru: "пп. 2.10.4 и 3.6.1 расходятся ровно при 0,5 мм/год"}
  used: {en: each as printed in its own stage, ru: каждый как напечатан на своей стадии}
no_exemption:
  source: "rd339:2.10.4"
  printed: {en: "nothing for a low rate with bacteria, H2S or oxygen", ru: "не оговорена низкая скорость при бактериях, H2S или кислороде"}
  used: {en: inhibition is to be reviewed, ru: вопрос об ингибировании требует разбора}
  why: {en: the exemption does not hold, ru: освобождение от защиты не действует}
field_and_segment:
  source: "rd339:2.4"
  printed: {en: §2.4 may demand what §2.10.4 waives, ru: "п. 2.4 может требовать то, от чего освобождает п. 2.10.4"}
  used: {en: both are shown, ru: показаны оба}
  why: {en: one speaks of the field and the other of a segment, ru: "один относится к месторождению, другой к участку"}
safe_with_bacteria:
  source: "rd339:3.6.5"
  printed: {en: no exception for bacteria, ru: исключения для бактерий нет}
  used: {en: "as printed, with the warning of Appendix 1 §1.5", ru: "как напечатано, с предупреждением по п. 1.5 приложения 1"}
table_1:
  source: "rd339:table1"
  printed: {en: the default grain of 1 mm lies on an edge, ru: крупность 1 мм по умолчанию попадает на границу}
  used: {en: the upper band; the first density is the sediment's, ru: верхний диапазон; первая плотность относится к осадку}
  why: {en: flushing too slowly does nothing, ru: слишком медленная промывка бесполезна}
branch_formula:
  source: "rd339:2.8.2"
  printed: {en: (1 − β) in the numerator, ru: (1 − β) в числителе}
  used: {en: as printed unless switched; both figures are shown, ru: по умолчанию как напечатано; показаны оба значения}
  why: {en: Darcy's law puts it in the denominator; at β = 0.8 the two differ 25 times, ru: "по закону Дарси он в знаменателе; при β = 0,8 разница в 25 раз"}
  choices:
    printed: {en: the branch length as printed, ru: длина ветви как напечатано}
    darcy: {en: the branch length by Darcy's law, ru: длина ветви по закону Дарси}
  rivals: darcy
branch_friction:
  source: "rd339:2.8.2"
  printed: {en: λ comes from another norm, ru: λ берётся из другого норматива}
  used: {en: your value or else an estimate by Colebrook for a uniform mixture, ru: ваше значение или оценка по Колбруку для однородной смеси}
  why: {en: that norm is not at hand, ru: того норматива нет в распоряжении}
table_3:
  source: "rd339:table3"
  printed: {en: interleaved rows with two slips, ru: перемешанные строки с двумя опечатками}
  used: {en: formula (28), ru: формула (28)}
economics:
  source: "rd339:(27)"
  printed: {en: 0.1K is counted once; Table 4 gives diameters in metres, ru: "0,1K учтено один раз; в табл. 4 диаметры названы метрами"}
  used: {en: as printed; millimetres interpolated; both lines of a twin; inhibitor only in corrosive years, ru: как напечатано; миллиметры с интерполяцией; обе нитки; ингибитор только в коррозионные годы}
  why: {en: the prices are those of 1988; set your own in the parameters, ru: цены относятся к 1988 году; свои задайте в параметрах}
table_6_blocks:
  source: "rd339:table6"
  printed: {en: reagents and technologies on facing pages, ru: реагенты и технологии на разных страницах разворота}
  used: {en: 23 blocks assigned to the 9 reagents in order, ru: 23 блока отнесены к 9 реагентам по порядку}
  why: {en: each inhibitor opens with continuous dosing and its batch and plug intervals pair up, ru: "каждый ингибитор начинается с постоянного дозирования, а периоды обработок и пробок совпадают"}
table_6_not_required:
  source: "rd339:table6"
  printed: {en: no inhibition required in anticorrosive flow up to 80 % water, ru: при антикоррозионном режиме и обводнённости до 80 % ингибирование не требуется}
  used: {en: "its own outcome beside the call of §3.6.4 for a study; where a design or recorded wear demands inhibition, the reagent comes from the row over 80 %", ru: "отдельный вывод рядом с требованием обоснования по п. 3.6.4; если ингибирования требует проект или замеренный износ, реагент берётся из строки свыше 80 %"}
vfiks_dose:
  source: "rd339:table6"
  printed: {en: the dose of VFIKS-82 in mg/m³, ru: доза ВФИКС-82 в мг/м³}
  used: {en: g/m³, ru: г/м³}
  why: {en: its consumption is 0.040 kg/m³, ru: "его удельный расход 0,040 кг/м³"}
ik5m_plug:
  source: "rd339:table6"
  printed: {en: + in the last cell of the IK-5M plug, ru: + в последней ячейке пробки ИК-5М}
  used: {en: as printed unless switched, ru: по умолчанию как напечатано}
  why: {en: it is the only block whose two regimes disagree above 2 m/s, ru: "это единственный блок, где два режима расходятся выше 2 м/с"}
  choices:
    printed: {en: the last IK-5M plug cell as +, ru: последняя ячейка пробки ИК-5М как +}
    minus: {en: the last IK-5M plug cell as −, ru: последняя ячейка пробки ИК-5М как −}
  rivals: minus
dose_ranges:
  source: "rd339:table6"
  printed: {en: ranges of doses and intervals; no dose for feed in portions, ru: диапазоны доз и периодов; для рассредоточенной подачи доза не указана}
  used: {en: the middle of a range; for portions the reagent's continuous dose but not under their listed consumption, ru: середина диапазона; для рассредоточенной подачи доза постоянного дозирования не ниже табличного расхода}
  why: {en: Appendix 4 §4.2 leaves the final figures to trials on the line, ru: по п. 4.2 приложения 4 величины уточняют на самом трубопроводе}
separation:
  source: "rd339:app4.1.8"
  printed: {en: a limit in the water with no way to compute it, ru: предел для водной фазы без способа расчёта}
  used: {en: "the whole dose goes into the water, shock doses too; liquid that is dosed again counts once", ru: "вся доза, включая ударную, переходит в воду; повторно обработанная жидкость учтена один раз"}
  why: {en: that is the most for one dose; a later unit only makes up for what is spent, ru: для одной дозы это оценка сверху; следующая установка лишь восполняет израсходованное}
bacteria_and_inhibitor:
  source: "rd339:app4.1.3"
  printed: {en: Table 6 has no column for bacteria, ru: в табл. 6 нет столбца для бактерий}
  used: {en: "with bacteria, an inhibitor-bactericide first, else an inhibitor together with the bactericide", ru: "при бактериях сначала ингибитор-бактерицид, иначе ингибитор вместе с бактерицидом"}
  why: {en: "nothing printed excludes a plain inhibitor, and a bactericide alone does not inhibit", ru: "обычный ингибитор нигде не исключён, а один бактерицид коррозию не ингибирует"}
injected_mass:
  source: "rd339:table6"
  printed: {en: a mean consumption beside the doses and formula (31), ru: средний удельный расход наряду с дозами и формулой (31)}
  used: {en: "portions by (31); dosing by the mean, which follows a given dose and is never under what the pump gives", ru: "порции по (31); дозирование по среднему расходу с поправкой на заданную дозу и не меньше подачи насоса"}
  why: {en: what is put in has to be bought, ru: закупать нужно всё поданное}
study_cost:
  source: "rd339:(29)"
  printed: {en: regional means for the consumption and the cost of a tonne, ru: средние по региону расход и затраты на тонну}
  used: {en: "the chosen treatment's tonnes at its price, without labour; the mean cost of a tonne where there is no price in the study's currency", ru: "расход выбранной обработки по её цене, без работ; средние затраты на тонну, если цены в валюте расчёта нет"}
  why: {en: the means are up to ten times the cost of the treatment that is advised, ru: средние до десяти раз выше затрат на рекомендуемую обработку}
technologies:
  source: "rd339:app4.1.7"
  printed: {en: one reagent for a direction; nothing on its technology, ru: один реагент на направление; о технологии не сказано}
  used: {en: "one technology too, where one fits every segment", ru: "и одна технология, если она подходит всем участкам"}
  why: {en: one crew and one schedule then serve the direction, ru: тогда направление обслуживают по одному графику}
  choices:
    single: {en: one technology where one fits, ru: по возможности одна технология}
    mixed: {en: each segment's cheapest where that costs less, ru: "на каждом участке своя, если так дешевле"}
table_7:
  source: "rd339:table7"
  printed: {en: bands that share their edges and dashes, ru: диапазоны с общими границами и прочерки}
  used: {en: a first band includes its lower edge; no rank outside the rows or at a dash, ru: первый диапазон включает нижнюю границу; вне строк и при прочерке ранга нет}
wall_at_325:
  source: "rd339:table8"
  printed: {en: 325 mm in two columns, ru: 325 мм в двух столбцах}
  used: {en: the thicker wall unless switched, ru: по умолчанию большая толщина}
  why: {en: that is the safer side, ru: так безопаснее}
  choices:
    thick: {en: a least wall of 2.0 mm at 325 mm, ru: "наименьшая стенка 2,0 мм при 325 мм"}
    thin: {en: a least wall of 1.5 mm at 325 mm, ru: "наименьшая стенка 1,5 мм при 325 мм"}
  rivals: thin
table_8_gap:
  source: "rd339:table8"
  printed: {en: nothing between 530 and 630 mm, ru: между 530 и 630 мм пропуск}
  used: {en: 2.5 mm above 530 mm; out of scope beyond 89-1220 mm, ru: "выше 530 мм принято 2,5 мм; вне 89–1220 мм методика не действует"}
  why: {en: that is the safer side, ru: так безопаснее}
table_10:
  source: "rd339:table10"
  printed: {en: listed sizes only, ru: только перечисленные размеры}
  used: {en: the next larger size; out of scope above 1220 mm or 10 MPa, ru: ближайший больший размер; выше 1220 мм или 10 МПа методика не действует}
  why: {en: that is the safer side, ru: так безопаснее}
steel_scope:
  source: "rd339:app5"
  printed: {en: yield above 210 MPa and tensile strength up to 550 MPa, ru: предел текучести выше 210 МПа и предел прочности до 550 МПа}
  used: {en: "a known strength outside these leaves the pipe to the strength rules, though a weld or a wall under Table 8 still rejects it; an unknown one is assumed inside", ru: "при известной прочности вне пределов трубу судят по прочности, но шов и стенка тоньше табл. 8 её бракуют; неизвестная принята в пределах"}
figure_2:
  source: "rd339:(34)"
  printed: {en: P_i is read from Figure 2, ru: P_i определяется по рис. 2}
  used: {en: your value or else 0, ru: ваше значение или 0}
  why: {en: the figure is lost; with 0 the mean wear is understated, ru: рисунок утрачен; при 0 средний износ занижен}
rejection_wall:
  source: "rd339:app5.2.1"
  printed: {en: reject by calculation or by measurement, ru: отбраковка по расчёту или по замеру}
  used: {en: a measured wall replaces the calculated mean wall and wears at K_i·ρ_max or at the measured rate if that is greater, ru: замеренная стенка заменяет расчётную среднюю и изнашивается со скоростью K_i·ρ_max или с большей замеренной}
  why: {en: the pit of formula (32) calls only for a measurement, ru: язва по формуле (32) требует только замера}
well_fluid:
  source: ost153
  printed: {en: service factors for a flammable liquid and for gas but none for well fluid, ru: "коэффициенты для горючей жидкости и для газа, но не для продукции скважин"}
  used: {en: that of a flammable liquid unless switched, ru: по умолчанию как для горючей жидкости}
  why: {en: no source places well fluid, ru: ни один источник не относит продукцию скважин к тому или другому}
  choices:
    liquid: {en: "well fluid as a flammable liquid, m2 = 0.75", ru: "продукция скважин как горючая жидкость, m2 = 0,75"}
    gas: {en: "well fluid as gas, m2 = 0.6", ru: "продукция скважин как газ, m2 = 0,6"}
  rivals: gas

rivulet_formula_6:
  source: "rd347:(6)"
  printed: {en: an expression that equals 1 − β, ru: "выражение, равное 1 − β"}
  used: {en: β = X/(1 + X) with pressure in technical atmospheres and free gas never below 0, ru: β = X/(1 + X); давление в технических атмосферах; свободный газ не меньше 0}
  why: {en: the control run shows β = 0.75 and 0.703, ru: "в контрольном примере β = 0,75 и 0,703"}
ordinary_segment:
  source: "rd347:6.1.6"
  printed: {en: the method needs a solubility and a liquid viscosity, ru: методике нужны растворимость и вязкость жидкости}
  used: {en: without them the gas fraction and liquid flow of the other standard and the live oil's viscosity, ru: без них газосодержание и расход по другому РД и вязкость газонасыщенной нефти}
void_formulas:
  source: "rd347:6.1.5"
  printed: {en: (3) and (4) overlap at 1 cP; nothing for a thin liquid above Fr = 4, ru: (3) и (4) перекрываются при 1 сП; для маловязкой жидкости при Fr > 4 формулы нет}
  used: {en: (3) at 1 cP; α = 0.81β in the gap, ru: "при 1 сП формула (3); в пропуске α = 0,81β"}
rivulet_formula_11:
  source: "rd347:(11)"
  printed: {en: the old bore squared in the Froude number, ru: квадрат прежнего диаметра в числе Фруда}
  used: {en: the fifth power of the new bore; the formula is solved for it, ru: пятая степень нового диаметра; уравнение решается относительно него}
  why: {en: the dimensions demand it; one pass with the old bore overshoots the velocity, ru: этого требует размерность; один проход со старым диаметром завышает скорость}
control_example:
  source: "rd347:8.4"
  printed: {en: a damaged printout, ru: искажённая распечатка}
  used: {en: outer diameters; Z = 0.97; gas viscosity 0.012 cP; only four gas flows are legible, ru: "наружные диаметры; Z = 0,97; вязкость газа 0,012 сП; читаются только четыре расхода газа"}

purge_area:
  source: "purge:losses"
  printed: {en: the area rounded to 0.0102 m², ru: "площадь округлена до 0,0102 м²"}
  used: {en: the exact area, ru: точная площадь}
  why: {en: the paper's results then hold within 0.1 %, ru: "результаты статьи при этом сходятся до 0,1 %"}
purge_orifice:
  source: "purge:losses"
  printed: {en: critical outflow as through an orifice, ru: критическое истечение как через отверстие}
  used: {en: as printed with the friction-limited figure beside it, ru: как напечатано; рядом значение с учётом трения}
  why: {en: friction lets a long line pass far less, ru: из-за трения длинный газопровод пропускает намного меньше}
purge_gas:
  source: "purge:losses"
  printed: {en: the constants 47.1 and 200, ru: "постоянные 47,1 и 200"}
  used: {en: inputs with those defaults, ru: исходные данные с такими значениями по умолчанию}
  why: {en: they belong to the paper's own gas, ru: они относятся к газу из статьи}
pigging_threshold:
  source: "purge:pigging"
  printed: {en: only that a pig would stick in its 114 mm line with many fittings, ru: "только то, что в трубе 114 мм с множеством сопротивлений поршень застрянет"}
  used: {en: a smallest bore that is this program's own, ru: "наименьший диаметр, принятый в этой программе"}
