dig: {en: Dig, ru: Шурф}
distance_m: {en: "At, {unit:m}", ru: "Расстояние, {unit:m}"}
side: {en: Side, ru: Сторона}
measured_wall_mm: {en: "Wall, {unit:mm}", ru: "Стенка, {unit:mm}"}
defect_length_mm: {en: "Length, {unit:mm}", ru: "Длина, {unit:mm}"}
safe_gauge_pressure_mpa: {en: "Safe, {unit:MPa} gauge", ru: "Безопасно, {unit:MPa} изб."}
rest: {en: "and {count} more: --details", ru: "и ещё {count}: --details"}
