# How corrosion-advisor reads the columns of the files in this folder. `columns` rewrites it.
format: 1
columns:
  P рабочее:
    fact: pressure_mpa
    unit: ати
  Толщ. по прибору, мм:
    fact: measured_wall_mm
    unit: мм
  Цвет: unused
