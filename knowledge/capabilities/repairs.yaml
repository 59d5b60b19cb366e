label: {en: "reading repair acts and dosing logs", ru: "чтение актов ремонта и журналов дозирования"}
facts: [distance_m, from_m, repair, to_m]
