# The questions that `advise` starts from. It asks for what `facts` lack, one fact after another.
#   offers    results that the user may know already, asked for first
#   confirms  assumed or optional facts to ask for when no file was given
#   asks_first, asks_last  inputs that no rule waits on, each asked for where its conditions hold
#   instead   a fact to ask for in place `of` others, where its conditions hold
#   words     what a user may type to choose it, as in speech.yaml
#   rulesets  rulesets whose undecided advice also brings questions
# A ruleset says in its own `topics` where its advice is shown. One that does not say belongs to
# the first topic of its kind, and brings its questions there.
# Scripts choose a topic by its number, so a new one goes last.
protection:
  question: {en: "Does this line need protection?", ru: "Нужна ли этому трубопроводу защита?"}
  facts: [protection_case, inhibition, protection_mandatory, first_choice, regime]
  shows: [regime_ratio, corrosion_rate_mm_y]
  offers: [corrosion_rate_mm_y]
  confirms: [stage, parallel_lines, ph_measured_in]
  rulesets: [no_other_way]
  instead: &unbuilt  # the pressures at the ends of a new line follow from the pipe that is chosen
    pressure_mpa: {of: [pressure_start_mpa, pressure_end_mpa], when: [stage == design]}
inhibitor:
  question: {en: "Which inhibitor, and how much?", ru: "Какой ингибитор и сколько?"}
  facts: [inhibition, treatment, treatment_exclusions, reagent_t_y, inhibition_pays]
  shows: [regime, corrosion_rate_mm_y]
  offers: [corrosion_rate_mm_y]
  confirms: [stage, parallel_lines, ph_measured_in]
  instead: *unbuilt
well:
  question: {en: "Which well should take the inhibitor?", ru: "В какую скважину закачивать ингибитор?"}
  kind: well
  facts: [well_rank]
  compares: yes
wall:
  question: {en: "Keep the pipe or replace it?", ru: "Оставить трубу или заменить?"}
  facts: [pipe_verdict]
  shows: [required_wall_mm, observed_rate_mm_y, remaining_life_y, inspect_by]
  offers: [measured_wall_mm, corrosion_rate_mm_y]
  confirms: [weld_beyond_repair, years_inhibited, parallel_lines, ph_measured_in]
  asks_first:  # a measured wall and its age give the wear, which spares the questions on the flow
    wall_mm: &wear [least_wall_mm is known, condemning_wall_mm is known, pipe_verdict is not known]
    years_in_service: *wear
  asks_last:
    measured_on: &measured [least_wall_mm is known, not measured_to_limit, not weld_beyond_repair]
    wall_mm: *measured
    years_in_service: *measured
    max_pressure_mpa: [gauge_pressure_mpa is none, outer_diameter_mm is known, not measured_to_limit, not weld_beyond_repair]
    steel: [not steel_known, required_wall_mm > condemning_wall_mm, not measured_to_limit, not weld_beyond_repair]
    failure_count: [pipe_verdict == keep, corrosion_failures is none]
diameter:
  question: {en: "What diameter should the line have?", ru: "Какой диаметр выбрать?"}
  given: {stage: design}
  facts: [critical_diameter_m, standard_pipe]
  confirms: [parallel_lines]
  instead: *unbuilt
rivulet:
  question: {en: "Is there a risk of rivulet corrosion?", ru: "Возможна ли ручейковая коррозия?"}
  facts: [rivulet]
  shows: [liquid_velocity_m_s, liquid_reynolds]
  confirms: [parallel_lines]
  instead: *unbuilt
purge:
  question: {en: "How much gas does a purge lose?", ru: "Сколько газа теряется при продувке?"}
  kind: gas_line
  facts: [total_loss_m3]
component:
  question: {en: "Keep a valve, casting or flange?", ru: "Оставить ли арматуру, литую деталь или фланец?"}
  kind: component
  facts: [component_verdict]
  shows: [min_wall_mm]
# A topic with `steps` asks them in order, up to `most_questions`, and answers with the line's order.
# A step is passed over where its conditions fail or its fact is known. One with a `series` either
# `opens` entries of it, which also `takes` facts of the line, or gives its fact to those entries.
leaks:
  question: {en: "It leaks.", ru: "Течёт: свищи, порывы."}
  words: leak*, burst*, clamp*, теч*, тек*, потек*, утеч*, свищ*, порыв*, рвет*, отказ*, хомут*
  facts: [action_in_force]
  most_questions: 10
  steps:
    when:
      series: failures
      fact: date
      opens: yes
      label: {en: When, ru: Когда}
      why:
        en: "Several leaks in a short time reject a pipe, and a leak after the last survey calls for a new one."
        ru: "Несколько утечек за короткий срок бракуют трубу, а утечка после замера требует нового замера."
      question: {en: "When did it leak?", ru: "Когда были утечки?"}
      hint:
        en: "for example: in March 2025 and last week; twice a year"
        ru: "например: в марте 2025 и на прошлой неделе; три раза за два года"
    where:
      series: failures
      fact: distance_m
      label: {en: Where, ru: Где}
      why:
        en: "Leaks that lie close together reject only the stretch that holds them."
        ru: "Если утечки рядом, бракуется только отрезок с ними."
      question: {en: "Where along the line?", ru: "Где на трассе?"}
      hint:
        en: "{unit:m} from its start, or a name; one for all, one for each, or 300 to 700"
        ru: "{unit:m} от начала, пикет или название; одно на все, по одному на каждую или от 300 до 700"
    repair:
      series: failures
      label: {en: Repair, ru: Ремонт}
      why:
        en: "A clamp repairs nothing, and is work still to do; a new piece or a sleeve clears its place."
        ru: "Хомут — не ремонт, и его предстоит убрать; замена или муфта снимает вопрос об этом месте."
      question: {en: "How were the leaks stopped?", ru: "Чем устраняли утечки?"}
      hint:
        en: "clamp / patch / sleeve / replaced; one for all, or one for each"
        ru: "хомут / заварка / муфта / замена; одно на все или по одному на каждую"
    outer_diameter_mm:
      why: {en: The least wall that a pipe may have depends on its diameter., ru: От диаметра зависит наименьшая допустимая стенка.}
      question: {en: "What are the outer diameter and the wall?", ru: "Каковы наружный диаметр и толщина стенки?"}
    length_m:
      when: [recent_leaks_in_all >= rejecting_leaks]
      why: {en: Leaks are judged by their number per length of line., ru: Утечки оценивают по их числу на единицу длины.}
    readings:
      series: surveys
      fact: measured_wall_mm
      opens: yes
      label: {en: Readings, ru: Замеры}
      why:
        en: "A wall at its limit rejects the pipe, and a thicker one shows how long it has left."
        ru: "Стенка на пределе бракует трубу, а по более толстой видно, сколько она ещё прослужит."
    surveyed:
      series: surveys
      fact: date
      label: {en: Survey date, ru: Дата замера}
      why: {en: The wall has gone on thinning since that day., ru: С того дня стенка продолжала утоняться.}
      question: {en: "When was the wall measured?", ru: "Когда замеряли стенку?"}
      hint: {en: "a date, or for example: in May", ru: "дата или, например: в мае"}
    dosing:
      series: dosing
      fact: reagent_in_use
      opens: yes
      when: [not being_dosed]
      label: {en: Dosing, ru: Дозирование}
      why:
        en: "A dose below the plan is restored first, and a reagent that does not fit the line is changed."
        ru: "Дозу ниже плановой сначала восстанавливают, а неподходящий реагент меняют."
      question: {en: "What inhibitor is dosed, and how much?", ru: "Какой ингибитор подаётся и в какой дозе?"}
      hint:
        en: "its name, dose and plan, as in: Corexit 7798, 10 of 25 {unit:g/m3}; or no"
        ru: "название, доза и план, например: СНПХ-6301, 10 из 25 {unit:g/m3}; или нет"
    max_pressure_mpa:
      when: [least_wall_mm is known, gauge_pressure_mpa is not known]
      why: {en: The wall that is left must hold this pressure., ru: Оставшаяся стенка должна выдерживать это давление.}
    wall_mm:
      when: [least_wall_mm is known]
      why: &wear_reason {en: The wall lost over the years of service gives the rate of wear., ru: По потере стенки за годы службы находят скорость износа.}
    steel:
      when: [steel_decides]
      why: {en: A stronger steel holds the pressure with a thinner wall., ru: Более прочная сталь держит давление при меньшей стенке.}
    years_in_service: {when: [least_wall_mm is known], why: *wear_reason}
    cause:
      series: failures
      label: {en: Cause, ru: Причина}
      why: {en: An inhibitor helps only against internal corrosion., ru: Ингибитор помогает только от внутренней коррозии.}
      question: {en: "What caused the leaks?", ru: "Какова причина утечек?"}
      hint:
        en: "internal corrosion unless you name another, such as external corrosion"
        ru: "внутренняя коррозия, если не названа другая, например наружная"
    coupons:
      series: coupons
      fact: corrosion_rate_mm_y
      opens: yes
      takes: {inhibited: being_dosed}
      when: [coupon_rate_mm_y is not known, not to_be_replaced]
      label: {en: Coupons, ru: Образцы}
      why:
        en: "Coupons show how fast the line corrodes today, and whether an inhibitor works."
        ru: "Образцы показывают, как быстро идёт коррозия сейчас и действует ли ингибитор."
      question: {en: "What rate do the coupons show now?", ru: "Какую скорость коррозии сейчас показывают образцы?"}
