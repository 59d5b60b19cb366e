format: 1
ruleset: reagent_in_use
title: {en: The reagent and the dose in use, ru: Применяемые реагент и доза}
topics: [inhibitor]
order: 22
applies: [reagent_in_use is given or dose_in_use_g_m3 is given, not to_be_replaced]
policy: collect
rules:
  - id: in-use.same
    source: "own:reagent in use"
    when: [treatment is known, already_in_use]
    say:
      en: That is the reagent in use[[, of which {dose_in_use_g_m3} takes {reagent_in_use_t_y}]].
      ru: Этот реагент и применяется[[; при {dose_in_use_g_m3} его уходит {reagent_in_use_t_y}]].
  - id: in-use.also-fits
    source: "own:reagent in use"
    when: [treatment is known, not already_in_use, treatment_in_use is known]
    say:
      en: The reagent in use also fits, as {treatment_in_use}[[; at {dose_in_use_g_m3} it takes {reagent_in_use_t_y}]]. If you change to {reagent}, change the whole direction and do not mix the two.
      ru: Применяемый реагент тоже подходит, как {treatment_in_use}[[; при {dose_in_use_g_m3} его уходит {reagent_in_use_t_y}]]. Если переходить на {reagent}, то всем направлением и не смешивая их.
  - id: in-use.unfit
    source: "own:reagent in use"
    when: [needs_inhibitor, listed_reagent_in_use is known, not already_in_use or treatment is none, treatment_in_use is none]
    say:
      en: "{listed_reagent_in_use}, which is in use, does not fit this line; `explain --why-not` shows why."
      ru: Применяемый {listed_reagent_in_use} этому участку не подходит; почему, покажет `explain --why-not`.
  - id: in-use.unlisted
    source: "own:reagent in use"
    when: [treatment is known, reagent_in_use is given, listed_reagent_in_use is not known]
    say:
      en: Table 6 does not list {reagent_in_use}, which is in use[[ at {dose_in_use_g_m3}]][[ ({reagent_in_use_t_y})]]. Keep it if coupons show a cut of {target_protection}, and do not mix it with {reagent}.
      ru: Применяемого реагента {reagent_in_use}[[ ({dose_in_use_g_m3}, {reagent_in_use_t_y})]] в табл. 6 нет. Оставьте его, если образцы показывают снижение на {target_protection}, и не смешивайте с {reagent}.
  - id: in-use.unnamed
    source: "own:reagent in use"
    detail: yes
    when: [treatment is known, reagent_in_use is not given, dose_in_use_g_m3 > 0]
    say:
      en: The dose in use, {dose_in_use_g_m3}[[ ({reagent_in_use_t_y})]], is of an unnamed reagent; name it to have it compared.
      ru: Фактическая доза {dose_in_use_g_m3}[[ ({reagent_in_use_t_y})]] задана без реагента; укажите его для сравнения.
  - id: in-use.low-dose
    source: "own:reagent in use"
    when: [needs_inhibitor, treatment_in_use is not none, dose_in_use_g_m3 < least_usual_dose_g_m3, follow_up is not known or follow_up == raise_dose]
    say:
      en: For continuous dosing, {dose_in_use_g_m3} of {listed_reagent_in_use} is under the {least_usual_dose_g_m3} that Table 6 starts from.
      ru: Для постоянного дозирования {dose_in_use_g_m3} реагента {listed_reagent_in_use} меньше нижней границы табл. 6, {least_usual_dose_g_m3}.
  - id: in-use.high-dose
    source: "own:reagent in use"
    when: [dose_in_use_g_m3 > most_usual_dose_g_m3, follow_up is not known]
    say:
      en: For continuous dosing, {dose_in_use_g_m3} of {listed_reagent_in_use} is over the {most_usual_dose_g_m3} that Table 6 goes up to. Check by coupons whether less would do.
      ru: Для постоянного дозирования {dose_in_use_g_m3} реагента {listed_reagent_in_use} больше верхней границы табл. 6, {most_usual_dose_g_m3}. Проверьте по образцам, не хватит ли меньшей.
  - id: in-use.not-called-for
    source: "own:reagent in use"
    detail: yes
    when: [only_dosing_calls or inhibition == inexpedient or inhibition == not_required, not rate_has_risen, dose_in_use_g_m3 is not known or dose_in_use_g_m3 > 0, follow_up is not known]
    say:
      en: Stop the dosing only if bare coupons agree and no line downstream relies on it.
      ru: Прекращайте подачу, только если это подтвердят образцы без ингибитора и подача не нужна участкам ниже.
examples:
  - {given: {treatment: ik-5m/batch, reagent_in_use: "ингибитор ИК-5М"}, fires: in-use.same}
  - given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, mixture_velocity_m_s: 1.5, water_cut_pct: 60, treatment: ik-5m/batch, reagent_in_use: Корексит 7798, dose_in_use_g_m3: 24}
    fires: [in-use.also-fits, in-use.low-dose]
  - given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, mixture_velocity_m_s: 1.5, water_cut_pct: 60, reagent_in_use: Corexit 7798, dose_in_use_g_m3: 25}
    silent: [in-use.low-dose, in-use.high-dose]
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, mixture_velocity_m_s: 1.5, water_cut_pct: 60, oxygen: yes, reagent_in_use: ik-5m}, fires: in-use.unfit}
  - {given: {treatment: ik-5m/batch, reagent_in_use: Brand X}, fires: in-use.unlisted}
  - {given: {treatment: ik-5m/batch, dose_in_use_g_m3: 20}, fires: in-use.unnamed}
  - {given: {reagent_in_use: ik-5m, dose_in_use_g_m3: 31, inhibition: not_required}, fires: [in-use.high-dose, in-use.not-called-for]}
  - {given: {reagent_in_use: ik-5m, dose_in_use_g_m3: 30}, silent: in-use.high-dose}
