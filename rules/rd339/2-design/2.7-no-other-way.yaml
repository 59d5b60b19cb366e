format: 1
ruleset: no_other_way
title: {en: When the flow regime cannot be put right, ru: Когда режим исправить нельзя}
topics: [protection]
order: 4
applies: [standard_scope == covered]
policy: collect
rules:
  - id: no-other-way.operation
    source: "rd339:3.6.1"
    when: [protection_case == 3.6.1, not technological_methods_possible]
    say:
      en: The flow cannot be made anticorrosive here, so inhibition is mandatory.
      ru: Антикоррозионный режим здесь недостижим, поэтому ингибирование обязательно.
  - id: no-other-way.design-fast
    source: "rd339:2.10.4"
    when: [stage == design, inhibition == as_fallback, not technological_methods_possible]
    say:
      en: Technological methods are ruled out, so inhibition is a mandatory part of this design.
      ru: Технологические методы исключены, поэтому ингибирование в проекте обязательно.
  - id: no-other-way.design
    source: "rd339:2.7"
    when: [stage == design, not technological_methods_possible]
    say:
      en: With no technological method open to this segment, provide for inhibition in the field's design.
      ru: Раз технологические методы на участке невозможны, предусмотрите ингибирование в проекте обустройства.
  - id: no-other-way.early-and-late
    source: "rd339:2.7"
    when: [stage == design, profile_years is not given, regime == anticorrosive, inhibition is not known or inhibition != as_fallback]
    say:
      en: The flow is anticorrosive at this load. Provide for inhibition in the early and late years, when it falls; a production profile shows which.
      ru: При этой загрузке режим антикоррозионный. Предусмотрите ингибирование на первые и последние годы, когда она ниже; какие именно, покажет профиль добычи.
examples:
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, technological_methods_possible: no}, fires: no-other-way.operation}
  - {given: {stage: design, corrosion_rate_mm_y: 1, technological_methods_possible: no}, fires: [no-other-way.design-fast, no-other-way.design]}
  - {given: {stage: design, regime_ratio: 1.2}, fires: no-other-way.early-and-late}
