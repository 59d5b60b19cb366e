# Synthetic.
survey_validity: {value: 8, source: STO 12 §7.2}
