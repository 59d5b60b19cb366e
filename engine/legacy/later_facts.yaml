# Facts that the program reads and that earlier rules lack. Such rules get each from here, as
# another name for one of their own facts or as never known. Declare them as in `knowledge/facts/`;
# they are hidden from results, and cannot be given.

# Release 0.1.0 took a measured wall as it was given, and knew no strength or measured wear.
least_wall_mm: {unit: mm, formula: measured_wall_mm}
required_wall_mm: {unit: mm, formula: min_wall_mm}
survey_age_y: {unit: y, formula: none}
life_rate_mm_y: {unit: mm/y, formula: none}
wears_fast: {type: flag, formula: none}
needs_inhibitor: {type: flag, formula: needs_reagent}
