# What the cited clauses say, in this project's own words.
"rd339:1.5": {says: {en: A segment has one line or two; more are an exception., ru: На участке одна или две нитки; больше — исключение.}}
"rd339:2.4": {says: {en: "Aggressive water makes protection mandatory; up to a limit that depends on the water cut, start with the flow regime.", ru: "При агрессивной воде защита обязательна; до предела, зависящего от обводнённости, начинают с режима течения."}}
"rd339:2.5": {says: {en: A design uses the flow regime and inhibitors together., ru: В проекте сочетают управление режимом и ингибиторы.}}
"rd339:2.6": {says: {en: "Limit branch length, twin some segments and size the pipes so that most of the field's life is anticorrosive.", ru: "Длину ветви, число ниток и диаметры выбирают так, чтобы большую часть срока режим был антикоррозионным."}}
"rd339:2.7": {says: {en: "Plan inhibition where the regime cannot be put right, and for the corrosive early and late years.", ru: "Ингибирование закладывают там, где режим не исправить, и на коррозионные первые и последние годы."}}
"rd339:2.8.2": {says: {en: The pressure available and the critical bore limit the length of a branch., ru: Длину ветви ограничивают располагаемый перепад давления и критический диаметр.}}
"rd339:2.9": {says: {en: "Weigh a twin for large pipes at the collection point, for crossings and for long corrosive segments; build the cheaper layout.", ru: "Две нитки рассматривают для крупных труб у пункта сбора, переходов и длинных коррозионных участков; строят более дешёвый вариант."}}
"rd339:2.10.1": {says: {en: A branch within the limit is anticorrosive at peak flow and needs inhibitor only in lean years., ru: Ветвь в пределах допустимой длины антикоррозионна на пике добычи; ингибитор нужен лишь в годы малой добычи.}}
"rd339:2.10.2": {says: {en: "With weak pads or a long branch, keep the collector's lower part under the critical bore, and never alternate regimes.", ru: "При слабых кустах или длинной ветви низовую часть коллектора делают не шире критического диаметра, а режимы не чередуют."}}
"rd339:2.10.4": {says: {en: "In design, the corrosion rate decides whether inhibition is due, is a matter of economics, or is waived.", ru: "При проектировании скорость коррозии определяет, обязательно ли ингибирование, решается ли оно расчётом или не нужно."}}
"rd339:2.11": {says: {en: Each direction gets one control point at the end of its collector., ru: На каждом направлении нужна одна контрольная точка в конце коллектора.}}
"rd339:3.2": {says: {en: "Flow faster than the critical velocity is anticorrosive; at it or slower, water settles out.", ru: Быстрее критической скорости режим антикоррозионный; при ней и медленнее вода отделяется.}}
"rd339:3.5": {says: {en: A replacement is sized to run in the anticorrosive regime., ru: Новую трубу подбирают под антикоррозионный режим.}}
"rd339:3.6.1": {says: {en: "Corrosive flow with a high rate must be protected: by load first, by inhibitor if that fails.", ru: "При коррозионном режиме и высокой скорости коррозии защита обязательна: сначала загрузка, при неудаче ингибитор."}}
"rd339:3.6.2": {says: {en: Corrosive flow with a moderate rate is mended by the regime; an inhibitor has to pay for itself., ru: При коррозионном режиме и умеренной скорости исправляют режим; ингибитор должен окупаться.}}
"rd339:3.6.3": {says: {en: Corrosive flow with a low rate needs a better regime or flushing; an inhibitor is not worth it., ru: При коррозионном режиме и низкой скорости достаточно исправить режим или промывать; ингибитор себя не оправдывает.}}
"rd339:3.6.4": {says: {en: Anticorrosive flow that still corrodes calls for dropping water and gas at the pads; an inhibitor has to pay for itself., ru: "Если коррозия заметна и в антикоррозионном режиме, сбрасывают воду и газ на кустах; ингибитор должен окупаться."}}
"rd339:3.6.5": {says: {en: Anticorrosive flow with a low rate needs no protection., ru: При антикоррозионном режиме и низкой скорости коррозии защищать участок не нужно.}}
"rd339:3.8": {says: {en: A clean wall takes up inhibitor better; pig it or wash it., ru: Чистая стенка лучше удерживает ингибитор; её очищают скребком или промывкой.}}
"rd339:3.9": {says: {en: "Flush by raising the flow, before inhibiting and at least quarterly.", ru: Промывают повышенным расходом перед ингибированием и не реже раза в квартал.}}
"rd339:3.11": {says: {en: "Protection is checked by bottom samples, measured rates, residual inhibitor and the count of ruptures.", ru: "Защиту проверяют по донным пробам, замерам скорости, остатку ингибитора и числу порывов."}}
"rd339:app1.1.4": {says: {en: The water analysis is a mean of three or more taken within three months., ru: Состав воды осредняют по трём и более анализам за три месяца.}}
"rd339:app1.1.5": {says: {en: Bacteria can raise the rate well above the calculated one., ru: Бактерии могут поднять скорость коррозии намного выше расчётной.}}
"rd339:app1.2.4": {says: {en: Pipes fall into three groups by diameter., ru: Трубы делятся по диаметру на три группы.}}
"rd339:app1.2.5": {says: {en: At a high water cut the anticorrosive regime earns no credit., ru: При высокой обводнённости антикоррозионный режим скорость коррозии не снижает.}}
"rd339:app2.2": {says: {en: Viscosity and water cut choose the formula for the critical velocity., ru: Формулу критической скорости выбирают по вязкости и обводнённости.}}
"rd339:app3": {says: {en: "Layouts are compared by capital, upkeep, inhibitor and ruptures, discounted over their life.", ru: "Варианты сравнивают по капитальным и текущим затратам, ингибитору и авариям с дисконтированием."}}
"rd339:app4.1.3": {says: {en: "Table 6 matches reagent and technology to the medium and the flow.", ru: Реагент и технологию подбирают под среду и поток по табл. 6.}}
"rd339:app4.1.5": {says: {en: "Reagents are pumped as delivered, so they must not freeze in winter.", ru: "Реагент закачивают в товарном виде, поэтому зимой он не должен застывать."}}
"rd339:app4.1.6": {says: {en: Economics decides among the treatments that fit., ru: Из подходящих обработок выбирают по экономике.}}
"rd339:app4.1.7": {says: {en: "One direction gets one reagent, since reagents may spoil each other.", ru: "На направлении применяют один реагент, так как реагенты могут мешать друг другу."}}
"rd339:app4.1.8": {says: {en: Inhibitor in the water that reaches separation is limited., ru: Содержание ингибитора в воде перед сепарацией ограничено.}}
"rd339:app4.2.1": {says: {en: Continuous dosing works only where the flow is alike along the collector., ru: Постоянное дозирование действует лишь при однородном по длине потоке.}}
"rd339:app4.2.2": {says: {en: Batch dosing needs a reagent that keeps working after the dose., ru: Для периодической подачи нужен реагент с последействием.}}
"rd339:app4.2.4": {says: {en: Dosing units stand at the farthest pads and each covers a limited length., ru: Установки ставят на дальних кустах; каждая защищает ограниченную длину.}}
"rd339:app4.2.6": {says: {en: "Inject into corrosive flow, clear of anything that stirs it.", ru: Вводят в коррозионный поток вдали от местных сопротивлений.}}
"rd339:app4.2.11": {says: {en: A well near the collection point tops up the inhibitor for the last segment., ru: Для последнего участка ингибитор подкачивают через скважину вблизи пункта сбора.}}
"rd339:app4.3.3": {says: {en: "Feed in portions relies on an after-effect, or on a dense reagent that gathers in low spots.", ru: "Рассредоточенная подача опирается на последействие или на плотный реагент, оседающий в застойных зонах."}}
"rd339:app4.3.5": {says: {en: Water-soluble reagents suit wide and slow collectors., ru: Водорастворимые реагенты подходят для широких коллекторов с медленным потоком.}}
"rd339:app4.3.7": {says: {en: "Prefer pads with well-ranked wells, aggressive water and short flowlines.", ru: "Предпочтительны кусты со скважинами высокого ранга, агрессивной водой и короткими выкидными линиями."}}
"rd339:app4.3.9": {says: {en: "Without a sound well, a dosing unit gives the shock dose.", ru: Без исправной скважины ударную дозу даёт дозирующая установка.}}
"rd339:app4.3.11": {says: {en: A portion may be cut where the fluid is mild or the line is a minor one., ru: Порцию можно уменьшить при умеренной агрессивности и на малоответственных участках.}}
"rd339:app4.3.13": {says: {en: One well takes a limited mass of inhibitor., ru: Масса ингибитора на одну скважину ограничена.}}
"rd339:app4.3.14": {says: {en: Treat a collector's wells in one go and from the far end., ru: Скважины коллектора обрабатывают за один заход начиная с дальних.}}
"rd339:app4.3.16": {says: {en: "If protection falls short, raise the dose; if that fails, change the reagent.", ru: "Если защиты мало, увеличивают дозу; если не помогло, меняют реагент."}}
"rd339:app4.4.1": {says: {en: A plug of inhibitor needs a launcher and a receiver., ru: Для пробки ингибитора нужны камеры пуска и приёма.}}
"rd339:app4.4.2": {says: {en: Doses are tuned on the line until the rate falls enough., ru: "Дозы уточняют на месте, пока скорость коррозии не снизится достаточно."}}
"rd339:app5.1.2": {says: {en: A rupture is forecast for the year when the deepest pit reaches the least wall., ru: "Порыв ожидается в год, когда язва доходит до наименьшей толщины."}}
"rd339:app5.1.3": {says: {en: A forecast rupture calls for measuring the wall where water lingers., ru: "При прогнозе порыва замеряют стенку там, где задерживается вода."}}
"rd339:app5.1.5": {says: {en: How deep the wall is worn on average decides between a repair and a new pipe., ru: Выбор между ремонтом и заменой делают по средней глубине поражения.}}
"rd339:app5.2.1": {says: {en: Reject a pipe whose wall is at its limit now or by the next check or whose weld cannot be mended., ru: "Трубу бракуют, если стенка на пределе сейчас или к следующему контролю либо шов неисправим."}}
"rd339:app5.2.2": {says: {en: Reject a valve or casting with a thin body or with seals past repair., ru: Арматуру и литьё бракуют при тонком корпусе или неремонтопригодных уплотнениях.}}
"rd339:app5.2.3": {says: {en: Reject a flange with a faulty face or with a neck as thin as a rejected pipe., ru: Фланец бракуют при дефектах поверхности или при воротнике с отбраковочной толщиной трубы.}}
"rd347:1.2": {says: {en: The method is for Newtonian oils in steady service within bands of gas and water., ru: Методика рассчитана на ньютоновские нефти при непрерывной работе в заданных пределах по газу и воде.}}
"rd347:5.2": {says: {en: "With no free water there is no groove: drop the water or bind it in an emulsion.", ru: "Без свободной воды канавки нет: воду сбрасывают или связывают в эмульсию."}}
"rd347:6.1.2": {says: {en: Liquid that is fast and turbulent enough cuts no groove., ru: Достаточно быстрая и турбулентная жидкость канавку не прорезает.}}
"rd347:6.2": {says: {en: "More liquid, more gas or a smaller bore ends the grooving; the bore is the most practical.", ru: "Канавку устраняют ростом расхода жидкости, газа или меньшим диаметром; последнее реальнее всего."}}
"purge:losses": {says: {en: A purge loses the gas that fills the line and the gas blown through it., ru: При продувке теряется газ из полости и газ самой продувки.}}
"purge:pigging": {says: {en: Pigs clean well but may stick in a narrow line with many fittings., ru: "Поршни чистят хорошо, но могут застрять в узкой трубе с множеством сопротивлений."}}
"purge:valves": {says: {en: Ball valves let one section be purged with its own gas., ru: Шаровые краны позволяют продуть одну секцию её собственным газом.}}
"purge:trap": {says: {en: A trap at the lowest point takes the liquid out without a purge., ru: Конденсатосборник в нижней точке отводит жидкость без продувки.}}
"purge:chemicals": {says: {en: Methanol and foaming agents fed at the inlet keep the line open., ru: Метанол и пенообразователи на входе сохраняют пропускную способность.}}
