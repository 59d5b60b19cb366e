format: 1
ruleset: follow_up
title: {en: What the measured rates say of the inhibitor, ru: Оценка ингибитора по замерам}
topics: [inhibitor]
order: 25
applies: [inhibited_rate_mm_y is given or protective_effect_pct is given]
policy: unique
rules:
  - id: follow-up.enough
    source: "rd339:app4.4.2"
    when: [protective_effect_pct >= target_protection]
    then: {follow_up: keep_dose}
    say:
      en: The inhibitor cuts the rate by {protective_effect_pct}, which meets the target of {target_protection}. Keep the dose.
      ru: Ингибитор снижает скорость коррозии на {protective_effect_pct} при цели {target_protection}. Сохраните дозу.
  - id: follow-up.raise
    source: "rd339:app4.3.16"
    when: [protective_effect_pct < target_protection, not dose_raised]
    then: {follow_up: raise_dose}
    say:
      en: The inhibitor cuts the rate by {protective_effect_pct}, short of {target_protection}. Raise every dose by {least_dose_rise:bare} to {most_dose_rise} and measure again.
      ru: Ингибитор снижает скорость коррозии на {protective_effect_pct} при цели {target_protection}. Увеличьте все дозы на {least_dose_rise:bare}–{most_dose_rise} и повторите замер.
    if_unknown:
      en: "[[The inhibitor cuts the rate by {protective_effect_pct}, short of {target_protection}. Raise the dose by {least_dose_rise:bare} to {most_dose_rise}; if that has been tried, change the reagent.]]"
      ru: "[[Ингибитор снижает скорость коррозии на {protective_effect_pct} при цели {target_protection}. Увеличьте дозу на {least_dose_rise:bare}–{most_dose_rise}; если это уже делали, замените реагент.]]"
  - id: follow-up.change
    source: "rd339:app4.3.16"
    when: [protective_effect_pct < target_protection, dose_raised]
    then: {follow_up: change_reagent}
    say:
      en: Even the raised dose cuts the rate by only {protective_effect_pct}. Consider another reagent.
      ru: Даже увеличенная доза снижает скорость коррозии лишь на {protective_effect_pct}. Рассмотрите другой реагент.
examples:
  - {given: {uninhibited_rate_mm_y: 1, inhibited_rate_mm_y: 0.1}, expect: {follow_up: keep_dose}}
  - {given: {uninhibited_rate_mm_y: 1, inhibited_rate_mm_y: 0.11, dose_raised: no}, expect: {follow_up: raise_dose}}
  - {given: {uninhibited_rate_mm_y: 1, inhibited_rate_mm_y: 0.11, dose_raised: yes}, expect: {follow_up: change_reagent}}
