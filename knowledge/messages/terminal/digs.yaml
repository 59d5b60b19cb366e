dig: {en: Dig, ru: Шурф}
distance_m: {en: "At, m", ru: "Расстояние, м"}
side: {en: Side, ru: Сторона}
measured_wall_mm: {en: "Wall, mm", ru: "Стенка, мм"}
defect_length_mm: {en: "Length, mm", ru: "Длина, мм"}
safe_gauge_pressure_mpa: {en: "Safe, MPa gauge", ru: "Безопасно, МПа изб."}
rest: {en: "and {count} more: --details", ru: "и ещё {count}: --details"}
