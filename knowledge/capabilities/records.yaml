label: {en: joining an operator's tables, ru: объединение таблиц предприятия}
sections: [records]
