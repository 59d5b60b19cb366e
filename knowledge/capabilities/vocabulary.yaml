label: {en: the vocabulary of operators' columns, ru: словарь промысловых столбцов}
sections: [vocabulary]
facts: [exposure_days, measured_on, measured_wall_mm, unread_safety_columns]
