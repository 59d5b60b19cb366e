# What the reading of an operator's tables leaves on a line.
guessed_columns:
  type: text
  label: {en: Columns whose unit or meaning was guessed, ru: "Столбцы, единица или смысл которых угаданы"}
  internal: yes
joint_wall_mm:
  unit: mm
  series: [surveys]
  label: {en: Nominal wall at the place, ru: Номинальная толщина стенки в месте замера}
  range: [0.5, 100]
