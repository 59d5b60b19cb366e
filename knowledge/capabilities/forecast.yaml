label: {en: "the forecast's guards against stray entries and hindsight", ru: "защита прогноза от случайных записей и позднейших сведений"}
parameters: [least_stray_stretch, most_stray_entries, pace_drift_spread, pace_step_spread, stray_chance, stray_entry_share]
sections: [timeless]
