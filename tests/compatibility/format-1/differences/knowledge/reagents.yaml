# Synthetic.
north-1:
  name: {en: North-1, ru: Север-1}
  source: STO 12 §5.2
  role: inhibitor
  price_per_t: 600
  pour_point_c: -55
  density_g_cm3: 0.93
  media: {h2s: "+", co2: "+", oxygen: "-"}
  after_effect: yes
  technologies:
    batch:
      shock_dose_g_m3: [150, 250]
      shock_hours: 24
      interval_days: 30
      consumption_kg_m3: 0.011
      cells:
        0-20:   "+ + + -   n n n"
        20-50:  "+ + + -   n n n"
        50-80:  "+ + + -   n n n"
        80-100: "+ + + -   + + -"
