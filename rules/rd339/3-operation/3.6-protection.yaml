# The figures in [[brackets]] have a value only where the remedy was tried, works and is within
# reach: see knowledge/facts/practice/6-remedies.yaml and 6b-within-reach.yaml.
format: 1
ruleset: operation
title: {en: Protection of a line in operation, ru: Защита действующего трубопровода}
topics: [protection, inhibitor]
order: 3
applies: [stage == operation, standard_scope == covered]
policy: unique
rules:
  - id: operation.corrosive-fast
    source: "rd339:3.6.1"
    readings: half_millimetre
    when:
      - regime == corrosive
      - corrosion_rate_mm_y >= high_corrosion_rate
    then: {protection_case: "3.6.1", inhibition: as_fallback}
    say:
      en: >-
        Corrodes at {corrosion_rate_mm_y}[[ {rate_remark}]], as water settles out[[ (ω = {regime_ratio})]].
        Protect this line.[[ Raise its load to {practical_load_t_day} to slow that to
        about {loaded_rate_mm_y}.]][[ Shutting {lines_to_shut} of its {parallel_lines} lines gives
        {shut_rate_mm_y}.]][[ {load_remark}.]] Inhibit while water settles.
      ru: >-
        Коррозия {corrosion_rate_mm_y}[[ {rate_remark}]], так как вода отделяется[[ (ω = {regime_ratio})]].
        Участок нужно защищать.[[ Поднимите загрузку до {practical_load_t_day}, будет
        около {loaded_rate_mm_y}.]][[ Отключение {lines_to_shut} из {parallel_lines} ниток даст
        {shut_rate_mm_y}.]][[ {load_remark}.]] Пока вода отделяется, ингибируйте.
    brief: {en: "{corrosion_rate_mm_y}[[ {rate_remark}]]; water settles", ru: "{corrosion_rate_mm_y}[[ {rate_remark}]]; вода отделяется"}
  - id: operation.corrosive-moderate
    source: "rd339:3.6.2"
    when:
      - regime == corrosive
      - corrosion_rate_mm_y >= low_corrosion_rate
      - corrosion_rate_mm_y < high_corrosion_rate
    then: {protection_case: "3.6.2", inhibition: if_economic}
    say:
      en: >-
        Corrodes at {corrosion_rate_mm_y}[[ {rate_remark}]], as water settles out.[[ Raise its load to
        {practical_load_t_day} to slow that to about {loaded_rate_mm_y}.]][[ Shutting {lines_to_shut} of its
        {parallel_lines} lines gives {shut_rate_mm_y}.]][[ {load_remark}.]][[ {spending_remark}.]]
      ru: >-
        Коррозия {corrosion_rate_mm_y}[[ {rate_remark}]], так как вода отделяется.[[ Поднимите загрузку до
        {practical_load_t_day}, будет около {loaded_rate_mm_y}.]][[ Отключение {lines_to_shut} из
        {parallel_lines} ниток даст {shut_rate_mm_y}.]][[ {load_remark}.]][[ {spending_remark}.]]
    brief: {en: "{corrosion_rate_mm_y}[[ {rate_remark}]]; water settles", ru: "{corrosion_rate_mm_y}[[ {rate_remark}]]; вода отделяется"}
  - id: operation.corrosive-slow
    source: "rd339:3.6.3"
    when:
      - regime == corrosive
      - corrosion_rate_mm_y < low_corrosion_rate
      - not being_dosed
    then: {protection_case: "3.6.3", inhibition: inexpedient}
    say:
      en: >-
        Water settles out, but at {corrosion_rate_mm_y}[[ {rate_remark}]] an inhibitor is not worth its cost.[[ Flush
        the line quarterly at {advised_flushing_t_day}.]][[ Raise its load to
        {practical_load_t_day} to slow that to about {loaded_rate_mm_y}.]][[ Shutting {lines_to_shut} of its
        {parallel_lines} lines gives {shut_rate_mm_y}.]][[ {load_remark}.]]
      ru: >-
        Вода отделяется, но при {corrosion_rate_mm_y}[[ {rate_remark}]] ингибитор себя не оправдывает.[[ Раз в квартал
        промывайте участок расходом {advised_flushing_t_day}.]][[ Поднимите загрузку до
        {practical_load_t_day}, будет около {loaded_rate_mm_y}.]][[ Отключение {lines_to_shut} из
        {parallel_lines} ниток даст {shut_rate_mm_y}.]][[ {load_remark}.]]
    brief: {en: "{corrosion_rate_mm_y}[[ {rate_remark}]]; water settles", ru: "{corrosion_rate_mm_y}[[ {rate_remark}]]; вода отделяется"}
  - id: operation.anticorrosive-aggressive
    source: "rd339:3.6.4"
    when:
      - regime == anticorrosive
      - corrosion_rate_mm_y >= low_corrosion_rate
    then: {protection_case: "3.6.4", inhibition: if_economic}
    say:
      en: >-
        Corrodes at {corrosion_rate_mm_y}[[ {rate_remark}]], though the flow is anticorrosive.[[ Dropping water
        at the pads to {tried_water_cut_pct}, which leaves {drier_flow_t_day}, gives
        {drier_rate_mm_y}.]][[ Taking off gas to {tried_gas_ratio_m3_m3} gives
        {degassed_rate_mm_y}.]][[ {separation_remark}.]][[ {spending_remark}.]]
      ru: >-
        Коррозия {corrosion_rate_mm_y}[[ {rate_remark}]], хотя режим антикоррозионный.[[ Сброс воды на кустах
        до {tried_water_cut_pct} (останется {drier_flow_t_day}) даст {drier_rate_mm_y}.]][[ Отбор
        газа до {tried_gas_ratio_m3_m3} даст {degassed_rate_mm_y}.]][[ {separation_remark}.]][[
        {spending_remark}.]]
    brief: {en: "{corrosion_rate_mm_y}[[ {rate_remark}]]; no settling", ru: "{corrosion_rate_mm_y}[[ {rate_remark}]]; вода не отделяется"}
  - id: operation.safe
    source: "rd339:3.6.5"
    readings: safe_with_bacteria
    when:
      - regime == anticorrosive
      - corrosion_rate_mm_y < low_corrosion_rate
      - not being_dosed
    then: {protection_case: "3.6.5", inhibition: not_required}
    say:
      en: >-
        No protection is needed: the flow is anticorrosive[[ (ω = {regime_ratio})]] and the rate
        is {corrosion_rate_mm_y}[[ {rate_remark}]].
      ru: >-
        Защита не нужна: режим антикоррозионный[[ (ω = {regime_ratio})]], скорость коррозии
        {corrosion_rate_mm_y}[[ {rate_remark}]].
    brief: {en: "{corrosion_rate_mm_y}[[ {rate_remark}]]; no settling", ru: "{corrosion_rate_mm_y}[[ {rate_remark}]]; вода не отделяется"}
  # A slow rate on a dosed line may be the inhibitor's work, so the standard's waiver is not passed on.
  - id: operation.dosed-corrosive
    source: "own:dosing"
    when: [regime == corrosive, corrosion_rate_mm_y < low_corrosion_rate, being_dosed]
    then: {protection_case: "3.6.3", inhibition: review}
    say: &dosed
      en: "Corrodes at {corrosion_rate_mm_y}[[ {rate_remark}]], and the line is dosed. Keep dosing until coupons without inhibitor show as little."
      ru: "Коррозия {corrosion_rate_mm_y}[[ {rate_remark}]], и на участок подаётся реагент. Не прекращайте подачу, пока образцы без ингибитора не покажут столь же мало."
  - id: operation.dosed-anticorrosive
    source: "own:dosing"
    when: [regime == anticorrosive, corrosion_rate_mm_y < low_corrosion_rate, being_dosed]
    then: {protection_case: "3.6.5", inhibition: review}
    say: *dosed
examples:
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 0.24, dose_in_use_g_m3: 20}, expect: {protection_case: "3.6.3", inhibition: review, urgency: watch}}
  - {given: {regime_ratio: 1.1, corrosion_rate_mm_y: 0.24, dose_in_use_g_m3: 20}, expect: {protection_case: "3.6.5", inhibition: review, urgency: watch}}
  - {given: {regime_ratio: 1.0, corrosion_rate_mm_y: 0.5}, expect: {protection_case: "3.6.1", inhibition: as_fallback}}
  - {given: {regime_ratio: 1.0, corrosion_rate_mm_y: 0.25}, expect: {protection_case: "3.6.2", inhibition: if_economic}}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 0.24}, expect: {protection_case: "3.6.3", inhibition: inexpedient}}
  - {given: {regime_ratio: 1.1, corrosion_rate_mm_y: 0.25}, expect: {protection_case: "3.6.4", inhibition: if_economic}}
  - {given: {regime_ratio: 1.1, corrosion_rate_mm_y: 0.24}, expect: {protection_case: "3.6.5", inhibition: not_required}}
  - {given: {corrosion_rate_mm_y: 0.3}, expect: {protection_case: unknown, inhibition: if_economic}}
