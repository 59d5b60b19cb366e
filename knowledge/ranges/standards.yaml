# The plausible values of the numbers in tables, catalogues, reagents and prices. They decide
# nothing: they catch a slip of unit or a lost point. A key names a table, a catalogue or a part of
# knowledge/, and the keys under it name its properties, at any depth.
reagents:
  price_per_t: &price [0.01, 1000000000000]  # in any currency
  efficiency_pct: [5, 100]
  pour_point_c: [-120, 50]
  density_g_cm3: [0.5, 2]
  viscosity_cst: [0.1, 20000]
  flash_point_c: [-60, 400]
  hazard_class: [1, 4]
  consumption_kg_m3: [0.0005, 2]
  consumption_kg_m2: [0.005, 10]
  dose_g_m3: [1, 10000]
  shock_dose_g_m3: [1, 100000]
  dose_days: [0.1, 366]
  shock_hours: [0.1, 720]
  interval_days: [1, 1100]
prices: {list: *price}
pipes: {outer_mm: [10, 2000], wall_mm: [1, 100]}

chloride_table: {x: [0, 400], y: &factor [0.01, 20]}
bicarbonate_table: {x: [0, 20000], y: *factor}
calcium_table: {x: [0, 100000], y: *factor}
ph_table: {x: [0, 14], y: *factor}
pressure_table: {x: [0, 70], y: *factor}
velocity_table: {x: [0, 100], rows: *factor}
regime_table: {x: [0, 100], rows: [0.001, 20]}
drag_table: {x: [0, 1000], y: [0.001, 20]}
rupture_table: {x: &diameter [10, 3000], y: [0, 20]}
pipe_wall_table: {x: *diameter, y: &wall [0.1, 50]}
mean_rate_table: {x: [0, 1000], rows: [0.001, 5]}
valve_wall_table: {x: *diameter, y: *wall}
nominal_size_table: {x: *diameter, y: *diameter}
