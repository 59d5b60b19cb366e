format: 1
ruleset: evidence
title: {en: "What surveys, coupons and failures show", ru: "Что показывают замеры, образцы и отказы"}
topics: [wall]
order: 8
applies: [stage == operation]
policy: collect
rules:
  - id: evidence.life
    source: api570
    when: [remaining_life_y is known, not measured_to_limit, not measure_now, not leaks_reject]
    say:
      en: At {life_rate_mm_y} the wall[[ at point {shortest_life_point}]][[ ({shortest_life_at_m})]] lasts {remaining_life_y} more.[[ The steel there is new, and is taken to lose {shortest_life_old_mm_y} as the old did.]][[ Measure it again by {inspect_by}.]]
      ru: При {life_rate_mm_y} стенки[[ в точке {shortest_life_point}]][[ ({shortest_life_at_m})]] хватит ещё на {remaining_life_y}[[ Металл там новый; принято, что он теряет {shortest_life_old_mm_y}, как прежний.]][[ Повторите замер до {inspect_by}.]]
    brief: {en: "Lasts {remaining_life_y} at {life_rate_mm_y}", ru: "Ресурс {remaining_life_y} при {life_rate_mm_y}"}
  - id: evidence.old-survey
    source: api570
    when: [survey_too_old, not measured_to_limit, not calculated_to_limit, not leaks_reject]
    say:
      en: "Last measured {last_survey_age_y} ago[[, at {measured_wall_mm}]]. Measure the wall now: no survey holds for over {survey_validity}."
      ru: "Последнему замеру[[ ({measured_wall_mm})]] уже {last_survey_age_y} Замерьте стенку сейчас: замер действует не дольше {survey_validity}."
  - id: evidence.no-margin
    source: "own:evidence"
    when: [no_margin]
    say:
      en: "It must keep {condemning_wall_mm} of its {wall_mm}, and in {years_in_service} even the slowest wear takes the rest. Measure the wall now."
      ru: "Из {wall_mm} должно оставаться {condemning_wall_mm}, а за {years_in_service} даже самый медленный износ съедает остальное. Замерьте стенку сейчас."
    brief: {en: "Unmeasured; must keep {condemning_wall_mm:bare} of {wall_mm}", ru: "Без замеров; нужно {condemning_wall_mm:bare} из {wall_mm}"}
  - id: evidence.worn-not-steel
    source: "own:evidence"
    when: [not made_of_steel, wall_in_doubt]
    say:
      en: Its wall measures {measured_wall_mm} of {wall_mm}. Have that judged by the maker's limits; if the pipe has a steel body, name that steel.
      ru: Замеренная стенка {measured_wall_mm} из {wall_mm}. Оцените её по нормам изготовителя; если основа трубы стальная, укажите марку стали.
  - id: evidence.scatter
    source: ost153
    when: [least_wall_mm < measured_wall_mm, not measured_to_limit]
    say:
      en: The thinnest reading is {measured_wall_mm}, but the {survey_readings} readings scatter so widely that {least_wall_mm} is likely somewhere[[, against a limit of {required_wall_mm}]]. Survey it more densely.
      ru: Наименьший замер {measured_wall_mm}, но разброс замеров ({survey_readings}) так велик, что где-то вероятна стенка {least_wall_mm}[[ при пределе {required_wall_mm}]]. Замеряйте чаще по длине.
  - id: evidence.wears-fast
    source: "own:evidence"
    when: [wears_fast, not to_be_replaced]
    supersedes: [rates.differ, operation.safe, operation.corrosive-slow, cost-study.does-not-pay]
    say:
      en: It is measured to lose {protecting_rate_mm_y}, which outweighs any milder estimate[[, such as {outweighed_rate_mm_y}]]. Find the cause, and protect the line as a fast-corroding one.
      ru: Замеренная скорость {protecting_rate_mm_y} весомее любой более мягкой оценки[[, в том числе {outweighed_rate_mm_y}]]. Найдите причину и защищайте участок как быстро корродирующий.
    brief: {en: "Measured to lose {protecting_rate_mm_y}", ru: "По замерам теряет {protecting_rate_mm_y}"}
  - id: evidence.successor
    source: "own:evidence"
    when: [wears_fast, to_be_replaced]
    supersedes: [operation.safe, operation.corrosive-slow]
    say:
      en: It is measured to lose {protecting_rate_mm_y}. Find the cause; the pipe that replaces it will need protection.
      ru: Замеренная скорость {protecting_rate_mm_y}. Найдите причину; новой трубе на этом месте понадобится защита.
  - id: evidence.wears-outside
    source: "own:evidence"
    when: [outside_rate_mm_y >= low_corrosion_rate]
    say:
      en: It loses {outside_rate_mm_y} from the outside, where no inhibitor helps. Check the coating and the cathodic protection.
      ru: Снаружи труба теряет {outside_rate_mm_y}, и ингибитор тут не поможет. Проверьте изоляцию и катодную защиту.
    brief: {en: "Loses {outside_rate_mm_y} from the outside", ru: "Снаружи теряет {outside_rate_mm_y}"}
  - id: evidence.above-estimate
    source: "own:evidence"
    when:
      - outweighed_rate_mm_y is known
      - measured_rate_mm_y >= low_corrosion_rate
      - protection_case is known
      - not to_be_replaced
      - not wears_fast
    say:
      en: The rate of {corrosion_rate_mm_y} is only an estimate; the line is measured to lose {measured_rate_mm_y}.
      ru: Скорость {corrosion_rate_mm_y} — лишь оценка; по замерам участок теряет {measured_rate_mm_y}.
    supersedes: [rates.differ]
    outranks: [operation.safe, operation.corrosive-slow]
    brief: {en: "{measured_rate_mm_y} measured, {corrosion_rate_mm_y:bare} estimated", ru: "Замер {measured_rate_mm_y}, оценка {corrosion_rate_mm_y:bare}"}
  - id: evidence.groove-unseen
    source: "own:evidence"
    when: [rivulet is known, rivulet == risk, estimate_outweighed, not to_be_replaced]
    outranks: [operation.safe]
    say:
      en: The flow allows a groove, but the line's own records show only {measured_rate_mm_y}. Spot readings can miss a groove, so scan the bottom of the pipe at each survey.
      ru: Режим допускает канавку, но по данным самого участка износ лишь {measured_rate_mm_y}. Точечные замеры могут её пропустить, поэтому при каждом обследовании сканируйте низ трубы.
    brief: {en: "{measured_rate_mm_y} measured; scan for a groove", ru: "Замер {measured_rate_mm_y}; возможна канавка"}
  - id: evidence.keep-inhibiting
    source: "own:coupons"
    when: [inhibited_now, bare_rate_mm_y >= low_corrosion_rate, held_rate_mm_y < bare_rate_mm_y, not measured_to_limit]
    say:
      en: Do not stop the inhibitor. It holds the rate at {held_rate_mm_y}, against {bare_rate_mm_y} without it.
      ru: "Не прекращайте ингибирование: с ним скорость {held_rate_mm_y}, а без него {bare_rate_mm_y}."
  - id: evidence.bad-coupon
    source: "own:coupons"
    when:
      - coupon_peak_rate_mm_y >= high_corrosion_rate
      - coupon_peak_rate_mm_y > coupon_rate_mm_y
      - coupon_rate_mm_y < high_corrosion_rate or coupon_peak_rate_mm_y >= rate_rise_factor * coupon_rate_mm_y
      - coupon_inhibited is not given or coupon_bare_rate_mm_y is none or coupon_peak_rate_mm_y > coupon_bare_rate_mm_y
    say:
      en: One coupon read {coupon_peak_rate_mm_y}, against a current {coupon_rate_mm_y}. A good coupon does not clear a bad one; find what changed.
      ru: Один образец показал {coupon_peak_rate_mm_y} при текущей скорости {coupon_rate_mm_y}. Хороший образец не отменяет плохого; выясните, что менялось.
  - id: evidence.failures-unsurveyed
    source: "own:failures"
    when: [failures_unsurveyed, not measured_to_limit, not leaks_reject]
    say:
      en: "Failures: {corrosion_failures}[[, the last on {last_failure_on}]], and no survey is dated after them. Measure the wall now, around them first."
      ru: "Отказов: {corrosion_failures}[[, последний {last_failure_on}]], а более позднего замера нет. Замерьте стенку сейчас, прежде всего у этих мест."
    brief: {en: "Failures: {corrosion_failures}, no survey since", ru: "Отказов: {corrosion_failures}, замеров после нет"}
  - id: evidence.failures
    source: "own:failures"
    when: [corrosion_failures > 0, not failures_unsurveyed, not measured_to_limit, not leaks_reject]
    say:
      en: "Watch it: failures are on record ({corrosion_failures}[[, the last on {last_failure_on}]]), and a line that has failed is the likeliest to fail again."
      ru: "Наблюдайте за участком: были отказы ({corrosion_failures}[[, последний {last_failure_on}]]), а отказавшая труба чаще отказывает снова."
    brief: {en: "Failures: {corrosion_failures}[[, the last on {last_failure_on}]]", ru: "Отказов: {corrosion_failures}[[, последний {last_failure_on}]]"}
  - id: evidence.failed-since
    source: "own:failures"
    when: [measured_to_limit, corrosion_failures > 0]
    say:
      en: "Failures are on record too: {corrosion_failures}[[, the last on {last_failure_on}]]. Include those places in the work."
      ru: "Были и отказы: {corrosion_failures}[[, последний {last_failure_on}]]. Включите эти места в работы."
  - id: evidence.tainted
    source: "own:concentrations"
    when: [tainted, inhibition is not known or inhibition == not_required or inhibition == inexpedient, not measured_to_limit]
    say:
      en: >-
        Watch it by coupons: H2S, oxygen or bacteria are present, and the standard's rate ignores
        them.[[ H2S: {h2s_mg_l}.]][[ Oxygen: {oxygen_mg_l}.]][[ Bacteria: {bacteria_per_ml}.]]
      ru: >-
        Следите за ним по образцам: есть сероводород, кислород или бактерии, а скорость по РД их не
        учитывает.[[ H2S: {h2s_mg_l}.]][[ Кислород: {oxygen_mg_l}.]][[ Бактерии: {bacteria_per_ml}.]]
    brief: {en: "H2S, oxygen or bacteria are present", ru: "Есть H2S, кислород или бактерии"}
  - id: evidence.unread-columns
    source: "own:columns"
    when: [unread_safety_columns is given]
    warn:
      en: "The wall is judged without records that could not be read or joined: {unread_safety_columns}. The notes say why."
      ru: "Стенка оценена без записей, которые не удалось прочитать или сопоставить: {unread_safety_columns}. Причина указана в примечаниях."
    brief: {en: "Records were not read: {unread_safety_columns}", ru: "Не прочитаны данные: {unread_safety_columns}"}
examples:
  - {given: {lining: yes, outer_diameter_mm: 114, wall_mm: 6, rejection_wall_mm: 5.5, years_in_service: 20}, expect: {urgency: measure}, fires: evidence.no-margin}
  - {given: {lining: yes, outer_diameter_mm: 114, wall_mm: 6, rejection_wall_mm: 5.5, years_in_service: 19}, silent: evidence.no-margin}
  - {given: {steel: GRP, wall_mm: 8, measured_wall_mm: 6.9}, expect: {urgency: undetermined}, fires: evidence.worn-not-steel}
  - {given: {steel: GRP, wall_mm: 8, measured_wall_mm: 7}, expect: {urgency: sound}}
  - given: {outer_diameter_mm: 219, wall_mm: 8, years_in_service: 10, measured_wall_mm: 6, as_of: 2026-01-01}
    expect: {observed_rate_mm_y: 0.2, remaining_life_y: 22.5}
    fires: evidence.life
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 7, survey_age_y: 5}, expect: {urgency: measure}, fires: evidence.old-survey}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 7, survey_age_y: 4.99}, silent: evidence.old-survey}
  - {given: {measured_wall_mm: 4, survey_readings: 10, survey_mean_mm: 5.5, survey_deviation_mm: 1}, expect: {least_wall_mm: 3.5}, fires: evidence.scatter}
  - {given: {measured_wall_mm: 4, survey_readings: 9, survey_mean_mm: 5.5, survey_deviation_mm: 1}, expect: {least_wall_mm: 4}}
  - {given: {lining: yes, corrosion_rate_mm_y: 0.5}, expect: {urgency: protect}, fires: evidence.wears-fast}
  - {given: {lining: yes, corrosion_rate_mm_y: 0.49}, silent: evidence.wears-fast}
  - {given: {uninhibited_rate_mm_y: 1.2, inhibited_rate_mm_y: 0.05}, fires: evidence.keep-inhibiting}
  - {given: {coupon_peak_rate_mm_y: 0.5, coupon_rate_mm_y: 0.1}, fires: evidence.bad-coupon}
  - {given: {coupon_peak_rate_mm_y: 0.99, coupon_rate_mm_y: 0.5}, silent: evidence.bad-coupon}
  - {given: {wall_mm: 8, years_in_service: 4, surveys: [{measured_wall_mm: 5.75, side: external}]}, fires: evidence.wears-outside}
  - {given: {wall_mm: 8, years_in_service: 4, surveys: [{measured_wall_mm: 5.76, side: external}]}, silent: evidence.wears-outside}
  - {given: {failure_count: 3}, fires: evidence.failures-unsurveyed}
  - {given: {failure_count: 2}, fires: evidence.failures}
  - {given: {failure_count: 0}, silent: evidence.failures}
  - {given: {failure_count: 1, outer_diameter_mm: 219, measured_wall_mm: 1}, fires: evidence.failed-since}
  - {given: {h2s_mg_l: 1.01}, fires: evidence.tainted}
  - {given: {h2s_mg_l: 1}, expect: {h2s: no}, silent: evidence.tainted}
  - {given: {unread_safety_columns: P}, fires: evidence.unread-columns}
  - {given: {wears_fast: yes, wall_remedy: replace}, fires: evidence.successor, silent: evidence.wears-fast}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 0.6, coupon_rate_mm_y: 0.7}, fires: evidence.above-estimate}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 0.6, coupon_rate_mm_y: 0.6}, silent: evidence.above-estimate}
  - {given: {rivulet: risk, estimate_outweighed: yes, coupon_rate_mm_y: 0.1}, fires: evidence.groove-unseen}
  - {given: {rivulet: risk, coupon_rate_mm_y: 0.1}, silent: evidence.groove-unseen}
