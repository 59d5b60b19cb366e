format: 1
ruleset: dosing
title: {en: What the coupons say of the dosing, ru: Что образцы говорят о дозировании}
topics: [protection, inhibitor, wall]
order: 3
applies: [not to_be_replaced]
policy: collect
rules:
  - id: dosing.restore
    source: &own "own:dosing"
    when: [rate_has_risen, underdosed]
    supersedes: [operation.corrosive-fast, operation.corrosive-moderate, operation.anticorrosive-aggressive, evidence.wears-fast,
                 evidence.keep-inhibiting, evidence.bad-coupon, follow-up.enough, follow-up.raise, follow-up.change,
                 operation.dosed-corrosive, operation.dosed-anticorrosive, programme.choice, in-use.unlisted, in-use.also-fits]
    outranks: &other_reagents [
      in-use.unlisted, evidence.keep-inhibiting, follow-up.enough, programme.choice, programme.hazard, programme.nothing-fits,
      fit.h2s, fit.co2, fit.oxygen, fit.bacteria, fit.freezes, fit.uneven-flow, fit.batch-after-effect,
      fit.annulus-after-effect, fit.no-wells, fit.soluble-reagent, fit.no-launchers]
    say:
      en: "Dosed at {dose_in_use_g_m3:bare} of {planned_dose_g_m3}; coupons rose to {coupon_rate_mm_y}. Restore the dose[[ of {reagent_in_use}]][[ ({full_dose_t_y})]] before anything else, and check it by the next coupon."
      ru: "Подаётся {dose_in_use_g_m3:bare} из {planned_dose_g_m3}; скорость по образцам выросла до {coupon_rate_mm_y}. Прежде всего восстановите дозу[[ реагента {reagent_in_use}]][[ ({full_dose_t_y})]] и проверьте её по следующему образцу."
    brief: {en: "Dosed at {dose_in_use_g_m3:bare} of {planned_dose_g_m3}; coupons rose to {coupon_rate_mm_y}", ru: "Доза {dose_in_use_g_m3:bare} из {planned_dose_g_m3}; образцы выросли до {coupon_rate_mm_y}"}
  - id: dosing.failed
    source: *own
    when: [rate_has_risen, not underdosed, dose_share_pct is known]
    supersedes: &milder [evidence.wears-fast, evidence.keep-inhibiting, evidence.bad-coupon, follow-up.enough,
                         operation.dosed-corrosive, operation.dosed-anticorrosive, in-use.unlisted]
    say:
      en: "Coupons rose to {coupon_rate_mm_y} at the full dose of {dose_in_use_g_m3}. The reagent[[ {reagent_in_use}]] has failed; test another, and keep dosing meanwhile."
      ru: "При полной дозе {dose_in_use_g_m3} скорость по образцам выросла до {coupon_rate_mm_y}. Реагент[[ {reagent_in_use}]] не справляется; испытайте другой, а пока подачу не прекращайте."
  - id: dosing.check
    source: *own
    when: [rate_has_risen, dose_share_pct is not known]
    supersedes: *milder
    say:
      en: "Coupons read {coupon_rate_mm_y} though the line is dosed[[ at {dose_in_use_g_m3}]]. Check the dose against its plan; if it is full, the reagent has failed."
      ru: "По образцам {coupon_rate_mm_y}, хотя реагент подаётся[[ ({dose_in_use_g_m3})]]. Сверьте дозу с плановой; если она полная, реагент не справляется."
  - id: dosing.short
    source: *own
    when: [underdosed, not rate_has_risen]
    say:
      en: "Dosed at {dose_in_use_g_m3:bare} of {planned_dose_g_m3}. Restore the dose, unless coupons set since the cut show that less will do."
      ru: "Подаётся {dose_in_use_g_m3:bare} из {planned_dose_g_m3}. Восстановите дозу, если образцы, поставленные после её снижения, не покажут, что меньшей достаточно."
  - id: dosing.unproven
    source: *own
    when: [dosed_by_records, not state_has_coupons, bare_steel_coupon_mm_y >= low_corrosion_rate]
    outranks: [evidence.wears-fast]
    say:
      en: "Coupons read {coupon_rate_mm_y} before the dosing on record, and none has stood under it. Keep dosing, and set a coupon to see that it holds the rate."
      ru: "До начала записей о подаче реагента образцы показали {coupon_rate_mm_y}, а при нём не стоял ни один. Продолжайте подачу и поставьте образец, чтобы проверить её действие."
    brief: {en: "Dosed, but no coupon since {coupon_rate_mm_y}", ru: "Реагент подаётся; образцов после {coupon_rate_mm_y} нет"}
  - id: dosing.held
    source: *own
    when: [rate_is_held]
    supersedes: [operation.corrosive-fast, operation.corrosive-moderate, operation.anticorrosive-aggressive,
                 operation.dosed-corrosive, operation.dosed-anticorrosive]
    say:
      en: "Coupons read {coupon_rate_mm_y} under the inhibitor. Keep dosing[[ {reagent_in_use}]][[ at {full_dose_g_m3}]]."
      ru: "При ингибировании по образцам {coupon_rate_mm_y}. Продолжайте подачу[[ реагента {reagent_in_use}]][[ в дозе {full_dose_g_m3}]]."
    brief: {en: "Keep dosing: coupons {coupon_rate_mm_y}", ru: "Дозировать: образцы {coupon_rate_mm_y}"}
    outranks: *other_reagents
  - id: dosing.low-enough  # no dose cuts so low a rate by the standard's share
    source: *own
    when: [rate_is_held, coupon_held_mm_y < held_corrosion_rate, coupon_bare_rate_mm_y < low_corrosion_rate]
    supersedes: [follow-up.raise, follow-up.change]
  - id: dosing.never-waived
    source: *own
    when: [being_dosed]
    supersedes: [programme.not-required, cost-study.does-not-pay]
  - id: dosing.old-coupons
    source: "own:coupons"
    when: [old_coupon_on is known, coupon_rate_mm_y is not known]
    say:
      en: "The last coupon, {old_coupon_mm_y} on {old_coupon_on}, is over {coupon_validity} old and gives no current rate. Set a new one."
      ru: "Последнему образцу ({old_coupon_mm_y}, {old_coupon_on}) больше {coupon_validity}, и текущей скорости он не даёт. Поставьте новый."
examples:
  - given:
      <<: &line {as_of: 2026-01-01, service: water}
      coupons: &risen [{date: 2025-03-01, corrosion_rate_mm_y: 0.05}, {date: 2025-09-01, corrosion_rate_mm_y: 0.3}, {date: 2025-12-01, corrosion_rate_mm_y: 0.4}]
      dosing: [&full {date: 2025-01-01, dose_in_use_g_m3: 25, planned_dose_g_m3: 25}, {date: 2025-07-01, dose_in_use_g_m3: 19.9}]
    expect: {coupon_rate_mm_y: 0.35, urgency: protect}
    fires: dosing.restore
  - {given: {<<: *line, coupons: *risen, dosing: [*full, {date: 2025-07-01, dose_in_use_g_m3: 20}]}, expect: {urgency: protect}, fires: dosing.failed}
  - {given: {<<: *line, coupons: *risen, dosing: [{date: 2025-01-01, reagent_in_use: A}]}, fires: dosing.check}
  - {given: {<<: *line, coupons: *risen, dosing: [*full], lining: yes}, expect: {urgency: watch}}
  - {given: {<<: *line, coupons: *risen, dosing: [{<<: *full, date: 2025-12-02}]}, fires: dosing.unproven, silent: dosing.failed}
  - given: {<<: *line, dosing: [*full], coupons: [{date: 2024-06-01, corrosion_rate_mm_y: 0.04}, {date: 2025-06-01, corrosion_rate_mm_y: 0.05}]}
    fires: [dosing.held, dosing.low-enough]
  - {given: {dose_in_use_g_m3: 8, planned_dose_g_m3: 25}, fires: dosing.short}
  - given: {<<: *line, dosing: [*full], coupons: [&low {date: 2025-03-01, corrosion_rate_mm_y: 0.02}, {date: 2025-09-01, corrosion_rate_mm_y: 0.17}]}
    fires: [dosing.held, dosing.never-waived]
  - {given: {<<: *line, dosing: [*full], coupons: [*low, {date: 2025-09-01, corrosion_rate_mm_y: 0.18}]}, expect: {urgency: improve}, fires: dosing.failed}
  - {given: {<<: *line, coupons: [{date: 2020-12-31, corrosion_rate_mm_y: 2}]}, expect: {urgency: watch}, fires: dosing.old-coupons}
  - {given: {<<: *line, coupons: [{date: 2021-01-01, corrosion_rate_mm_y: 2}]}, expect: {urgency: protect}}
