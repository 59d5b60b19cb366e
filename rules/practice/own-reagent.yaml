format: 1
ruleset: unlisted_reagent
title: {en: A reagent from outside Table 6, ru: Реагент не из табл. 6}
topics: [inhibitor]
order: 20
applies: [inhibition_called_for, treatment is known, reagent_is_own]
rules:
  - id: programme.unlisted
    source: &own "own:your reagents"
    when: [feed_count > 0]
    say:
      en: "{reagent} is your own reagent and is not in Table 6. It is ranked on your figures[[, at {working_dose_g_m3}]][[ with an efficiency of {reagent_efficiency_pct}]]; confirm them by coupons."
      ru: "{reagent} — ваш реагент, в табл. 6 его нет. Он оценён по вашим данным[[: доза {working_dose_g_m3}]][[, защитный эффект {reagent_efficiency_pct}]]; подтвердите их по образцам."
  - id: programme.unlisted-weak
    source: *own
    when: [reagent_efficiency_pct is known, reagent_efficiency_pct < target_protection]
    warn:
      en: "{reagent} protects by {reagent_efficiency_pct}, and the standard aims at {target_protection}."
      ru: "Защитный эффект реагента {reagent} — {reagent_efficiency_pct}, а РД требует {target_protection}."
  - id: programme.unlisted-medium
    source: *own
    when: [medium_unstated, tainted]
    say:
      en: "The fluid has H2S, oxygen or bacteria, and the entry of {reagent} does not say that it works there. Ask its maker."
      ru: "В среде есть сероводород, кислород или бактерии, а для реагента {reagent} применимость в ней не указана. Уточните у изготовителя."
examples:
  - given: {<<: &own_one {inhibition: as_fallback, treatment: ik-5m/continuous, reagent_is_own: yes}, reagent_efficiency_pct: 89}
    fires: [programme.unlisted, programme.unlisted-weak]
  - {given: {<<: *own_one, reagent_efficiency_pct: 90}, silent: programme.unlisted-weak}
  - {given: {<<: *own_one, medium_unstated: yes, h2s: yes}, fires: programme.unlisted-medium}
