format: 1
ruleset: operation
amends: yes
rules:
  - id: operation.safe
    say: {en: No protection is needed. Sample it yearly., ru: Защита не нужна. Берите пробу раз в год.}
