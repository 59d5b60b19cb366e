# Columns of one table that must agree. All of it is ours. A column headed by a fact's exact name is
# taken as it is. Each fact is read from the column's own group, where that has it.
#   column      the fact whose column is checked
#   equals      what the other columns make it, to `within` of its unit
#   or_holds    what such a column may hold in its place, with the fact's `value` in that case.
#               Where most rows agree so, the column is read so.
#   only_above  a lower value is no conflict
#   if_titled   it is a conflict only where one of the titles has one of these notions
# A value in conflict is not used, and the result asks about it.
relations:
  # A pit may be deeper than a general thickness shows, but not deeper than the least wall does.
  depth_in_per_cent: &depth
    column: defect_depth_pct
    equals: 100 * (wall_mm - measured_wall_mm) / wall_mm
    within: 5
    or_holds: {value: 100 - defect_depth_pct, what: &left {en: the wall that is left, ru: остаточную толщину стенки}}
    only_above: yes
    if_titled: least min residual penetration
  depth_in_mm:
    <<: *depth
    column: defect_depth_mm
    equals: wall_mm - measured_wall_mm
    within: 0.5
    or_holds: {value: wall_mm - defect_depth_mm, what: *left}
  two_depths:
    column: defect_depth_pct
    equals: 100 * defect_depth_mm / wall_mm
    within: 5
    or_holds: {value: 100 - defect_depth_pct, what: *left}
    only_above: yes
  limit_under_the_wall: {column: rejection_wall_mm, equals: wall_mm, within: 0, only_above: yes, if_titled: rejection allowed}
  bore: {column: inner_diameter_mm, equals: outer_diameter_mm - 2 * wall_mm, within: 3, only_above: yes}
  water_cut:
    column: water_cut_pct
    equals: 100 * (liquid_flow_t_day - oil_flow_t_day) / liquid_flow_t_day
    within: 15

# The facts that an order to replace rests on. Where the unit or the meaning of such a column was
# guessed, the order says so. Where a value of one is in conflict, the line is not called sound.
grounds: [measured_wall_mm, defect_depth_mm, defect_depth_pct, defect_length_mm, rejection_wall_mm, wall_mm,
          outer_diameter_mm, yield_strength_mpa, tensile_strength_mpa, pressure_mpa, pressure_start_mpa,
          pressure_end_mpa, max_pressure_mpa, corrosion_rate_mm_y]
