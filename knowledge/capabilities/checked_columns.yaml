label: {en: checks of guessed columns and in-line listings, ru: проверка угаданных столбцов и чтение результатов ВТД}
facts: [guessed_columns, joint_wall_mm, side]
