format: 1
ruleset: regime
title: {en: Flow regime, ru: Режим течения}
applies: [standard_scope == covered or regime_ratio is given]
policy: unique
rules:
  - id: regime.corrosive
    source: "rd339:3.2"
    when: [regime_ratio <= critical_regime_ratio]
    then: {regime: corrosive}
  - id: regime.anticorrosive
    source: "rd339:3.2"
    when: [regime_ratio > critical_regime_ratio]
    then: {regime: anticorrosive}
examples:
  - {given: {regime_ratio: 1}, expect: {regime: corrosive}}
  - {given: {regime_ratio: 1.01}, expect: {regime: anticorrosive}}
