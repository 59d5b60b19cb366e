# Synthetic.
high_corrosion_rate: {value: 1.2, source: STO 12 §4.1}
