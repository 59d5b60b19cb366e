# How an operator's tables make one case. All of it is ours, not the standard's.

# The kinds of table, the most trusted first. A table is of the kind that has the most signs in it.
#   signs   facts that speak for the kind, and for a log as two signs; one is each header that
#           the vocabulary ties to the kind, such as a date of sampling
#   words   beginnings of words in the table's title, sheet name or file name; one sign together
#   needs   it must hold one of these facts
#   may_mean in a table with no fact `of_lines`, these may be misnamed `needs`
#   unless  it cannot hold any of these, unless it has two signs and its ids repeat
#   alone   facts that are enough when the table holds no others
#   entries facts of one entry of its series; the rest are facts of the line
#   ignores facts that say nothing of the line here; the rest are facts of the entry
#   count   the fact meant when the series' name has a number beside it, not a list
tables:
  register:
    label: {en: register, ru: реестр}
    signs: [commissioned, steel, status, service, lining, rejection_wall_mm]
    words: [реестр, паспорт, перечень, фонд трубопровод, regist, inventory]
  lines:
    label: {en: lines, ru: участки}
  regime:
    label: {en: line regime, ru: режим трубопроводов}
    signs: [oil_flow_t_day, gas_flow_m3_day]
    words: [режим, техрежим, regime, operating data]
    needs: &flows [liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, gas_flow_m3_day]
  surveys:
    label: {en: wall survey, ru: толщинометрия}
    series: surveys
    signs: [point]
    words: [толщиномет, узт, замер, диагностик, ревизи, survey, thickness, inspection, ultrasonic]
    needs: [measured_wall_mm, defect_depth_mm, defect_depth_pct]
    may_mean: [wall_mm]
    unless: *flows
    entries: [date, measured_on, point, measured_wall_mm, defect_length_mm, defect_depth_mm,
              defect_depth_pct, repaired, distance_m, side]
  coupons:
    label: {en: coupon log, ru: образцы-свидетели}
    series: coupons
    signs: [exposure_days]
    words: [образц, свидетел, гравиметри, укк, оск, мониторинг, coupon, probe]
    needs: [corrosion_rate_mm_y, uninhibited_rate_mm_y, inhibited_rate_mm_y]
    unless: [measured_wall_mm]
    entries: [date, exposure_days, corrosion_rate_mm_y, inhibited, uninhibited_rate_mm_y,
              inhibited_rate_mm_y, reagent_in_use, dose_in_use_g_m3]
  failures:
    label: {en: failure log, ru: журнал отказов}
    series: failures
    signs: [cause]
    words: [отказ, авари, порыв, инцидент, разгерметизаци, failure, leak, break, burst, incident]
    needs: [date, cause]
    unless: [failure_count]
    alone: [date, cause]
    entries: [date, cause, point, distance_m, repair]
    ignores: [years_in_service]
    count: failure_count
    past: yes  # its flows and pressures are those of another day, and only fill gaps
  repairs:
    label: {en: repair acts, ru: акты ремонта}
    series: repairs
    needs: [repair, from_m, to_m]
    entries: [date, repair, from_m, to_m, point, distance_m]
  dosing:
    label: {en: dosing log, ru: журнал дозирования}
    series: dosing
    needs: [dose_in_use_g_m3, planned_dose_g_m3]
    unless: [corrosion_rate_mm_y, uninhibited_rate_mm_y, inhibited_rate_mm_y, measured_wall_mm, wall_mm,
             liquid_flow_t_day, liquid_flow_m3_day]
    entries: [date, reagent_in_use, dose_in_use_g_m3, planned_dose_g_m3]
  analyses:
    label: {en: water analyses, ru: анализы воды}
    series: analyses
    words: [анализ, шестикомпонент, хим, проб, состав, analys, water, chemi, sampl]
    needs: &chemistry [chloride_g_l, bicarbonate_mg_l, calcium_mg_l, ph, lab_ph, h2s, co2, oxygen,
                       bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l, bacteria_per_ml]
    unless: [liquid_flow_t_day, liquid_flow_m3_day, outer_diameter_mm, inner_diameter_mm, wall_mm,
             length_m, measured_wall_mm, corrosion_rate_mm_y, regime_ratio]
    alone: [date, water_density_kg_m3, ph_measured_in, chloride_g_l, bicarbonate_mg_l, calcium_mg_l,
            ph, lab_ph, h2s, co2, oxygen, bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l, bacteria_per_ml]
    ignores: [temperature_c, pressure_mpa]
  wells:
    label: {en: well regime, ru: режим скважин}
    kind: well
    words: [скважин, well]
  pads:
    label: {en: pads, ru: кусты}
    kind: pad
  components:
    label: {en: components, ru: детали}
    kind: component
of_lines: [from, to, length_m, status, service]  # a table with these needs two signs to be a log
# Beside these a thickness with no qualifier is the nominal wall, unless it varies along a line.
nominal_beside: [outer_diameter_mm, steel, commissioned]
depths: [defect_depth_mm, defect_depth_pct]  # and beside these it always is
# Columns of the vocabulary that join tables beside the id. Another value there is another pipe.
second_keys: [inventory, tag, registration]

# Where tables disagree, the most trusted one wins, but for the facts below.
tolerance_pct: 2  # other numbers this close are not reported as a disagreement
# The safer value wins. Of a flag, "no" is the least.
least: [measured_wall_mm, wall_mm, yield_strength_mpa, tensile_strength_mpa, lining]
greatest: [rejection_wall_mm, max_pressure_mpa, corrosion_rate_mm_y, failure_count, weld_beyond_repair,
           seals_beyond_repair, h2s, co2, oxygen, bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l,
           bacteria_per_ml, defect_depth_mm, defect_depth_pct]
# These come from the very row whose value of another fact won.
follow: {measured_on: measured_wall_mm, defect_length_mm: measured_wall_mm}
# The line regime knows these best.
operating: [liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, gas_flow_m3_day, water_cut_pct,
            water_cut_volume_pct, gas_oil_ratio_m3_m3, gas_oil_ratio_m3_t, gas_lift_m3_day,
            pressure_mpa, pressure_start_mpa, pressure_end_mpa, temperature_c, oil_density_kg_m3,
            gas_density_kg_m3, water_density_kg_m3, oil_viscosity_mpa_s]
# A higher pressure that lost is still the one to check the strength at.
pressures: [pressure_mpa, pressure_start_mpa, pressure_end_mpa]
# Two tables of one layout mean different pipes by an id when its rows differ in two of these.
identity: [from, length_m, outer_diameter_mm]

# Where no table gives a flow, a pad is the sum of its wells, or their mean by liquid or by oil.
wells_sum: [liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, gas_flow_m3_day, gas_lift_m3_day]
wells_by_liquid: [water_cut_pct, water_cut_volume_pct, water_density_kg_m3]
wells_by_oil: [gas_oil_ratio_m3_m3, gas_oil_ratio_m3_t, oil_density_kg_m3, gas_density_kg_m3]

# Lines that take no part in the gathering network.
outside: {service: [water, gas], status: [idle]}
# These too, in a register that tells its gathering lines from them.
beyond: {gathering: [oil]}

# Names. The words of one row mean the same; the first row is that of a pad, the second of a well.
node_words:
  - [к, куст, куста, кп, кст, к-т, кустовая площадка, pad, well pad, cluster]
  - [скв, скважина, скважины, well]
  - [твр, т.вр, тв, точка врезки, точки врезки, т. врезки, врезка, врезки, вр, tie-in]
  - [уз, узел, узла, node]
# Words of a line's name that do not tell it from another.
filler_words: [от, до, no, from, to, участок, уч-к, трубопровод, нефтепровод, нефтесбор, нефтесборный,
               нефтегазопровод, коллектор, н/с, line, pipeline, flowline]
# Words that say where at a node a sample was taken. Not the outlet: its water has been treated.
place_words: [вход, входе, на, устье, агзу, гзу, зу, пробоотборник, inlet, wellhead, manifold]

# In a year of a history these refuse the line: passed over, they would change its verdict unseen.
not_in_history: [measured_wall_mm, mean_wall_mm, pit_wall_mm, next_inspection_wall_mm, years_in_service,
  years_to_next_inspection, weld_beyond_repair, yield_strength_mpa, tensile_strength_mpa, steel_in_scope,
  inhibited_now, stage, regime, length_m, crosses_obstacle, next_to_collection_point, critical_diameter_m,
  profile_years, twin_pipe, twin_study_required, single_capital_k, twin_capital_k, single_reduced_cost_k,
  twin_reduced_cost_k, cheaper_layout, pipe_verdict]
