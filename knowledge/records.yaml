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
#   dated   it must have dates, in a column or in its title
#   yields  logs that the table is instead, where it has two signs of one of them
#   in_lists  a register or a regime may hold such entries beside its lines, and gives both
#   of_work facts that describe the work done; such a log says nothing of the line itself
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
    needs: &flows [liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, oil_flow_m3_day, gas_flow_m3_day]
  surveys:
    label: {en: wall survey, ru: толщинометрия}
    series: surveys
    signs: [point]
    words: [толщиномет, узт, замер, диагностик, ревизи, survey, thickness, inspection, ultrasonic]
    needs: [measured_wall_mm, defect_depth_mm, defect_depth_pct]
    may_mean: [wall_mm]
    unless: *flows
    entries: [date, measured_on, point, measured_wall_mm, defect_length_mm, defect_depth_mm,
              defect_depth_pct, repaired, distance_m, side, joint_wall_mm, entry_basis]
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
    alone: [date, cause, distance_m]
    entries: [date, cause, point, distance_m, repair, entry_basis]
    ignores: [years_in_service]
    count: failure_count
    past: yes  # its flows and pressures are those of another day, and only fill gaps
    in_lists: yes
  repairs:
    label: {en: repair acts, ru: акты ремонта}
    series: repairs
    signs: [from_m, to_m]
    words: [хомут, муфт, clamp, sleeve, ремонт, капремонт, замен, акты, repair, replacement]
    needs: [date, repair, from_m, to_m]
    unless: [measured_wall_mm, defect_depth_mm, defect_depth_pct, corrosion_rate_mm_y]
    yields: [failures, surveys, coupons]
    entries: [date, repair, from_m, to_m, point, distance_m]
    in_lists: yes
    of_work: [from, to, length_m, outer_diameter_mm, wall_mm, steel, lining, local_repair_cost,
              replacement_cost]
  dosing:
    label: {en: dosing log, ru: журнал дозирования}
    series: dosing
    words: [дозир, ингибир, удх, брх, удр, реагент, dosing, dosage, inhibit, chemical]
    needs: [dose_in_use_g_m3, planned_dose_g_m3]
    dated: yes
    unless: [corrosion_rate_mm_y, uninhibited_rate_mm_y, inhibited_rate_mm_y, measured_wall_mm]
    yields: [coupons, surveys, failures]
    entries: [date, reagent_in_use, dose_in_use_g_m3, planned_dose_g_m3, reagent_in_use_price_per_t]
    past: yes
    in_lists: yes
  analyses:
    label: {en: water analyses, ru: анализы воды}
    series: analyses
    words: [анализ, шестикомпонент, хим, проб, состав, analys, water, chemi, sampl]
    needs: &chemistry [chloride_g_l, bicarbonate_mg_l, calcium_mg_l, ph, lab_ph, h2s, co2, oxygen,
                       bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l, bacteria_per_ml]
    unless: [liquid_flow_t_day, liquid_flow_m3_day, outer_diameter_mm, inner_diameter_mm, wall_mm,
             length_m, measured_wall_mm, corrosion_rate_mm_y, regime_ratio, oil_flow_m3_day]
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

# A column with numbers other than 0 in less than this share of its rows is no sign of a kind.
telling_share: 0.05
# Facts that may stand month by month, or year by year, across the columns.
by_period: [liquid_flow_t_day, liquid_flow_m3_day, oil_flow_t_day, oil_flow_m3_day, gas_flow_m3_day,
            water_cut_pct, water_cut_volume_pct, gas_oil_ratio_m3_m3, gas_oil_ratio_m3_t, pressure_mpa,
            pressure_start_mpa, pressure_end_mpa, temperature_c, measured_wall_mm, corrosion_rate_mm_y,
            uninhibited_rate_mm_y, inhibited_rate_mm_y, dose_in_use_g_m3, planned_dose_g_m3]
actual_of: {planned_dose_g_m3: dose_in_use_g_m3}  # what bare months hold beside a planned value
far_from_plan: 4  # times; months further off than this hold something else, such as kilograms

# A log that meets none of the user's lines is someone else's when a column with one of these words
# in its title has more than `most` different values. `places` count only where no column names a line.
# There more than `few` values are enough too, if most rows have a value of their own.
foreign:
  most: 10
  few: 2
  owners: [operator, company, licensee, owner, недропользовател, компани, организаци, предприяти]
  places: [basin, county, state, field, latitude, месторождени, област, субъект, регион, широта]
  bare_names: [name, наименование, название]  # under these may stand a company, and not a line
# A reading that finds no line heads the result when it is this thin, or its defect this deep.
thin_wall_mm: 4
deep_defect_pct: 50

# Where tables disagree, the most trusted one wins, but for the facts below.
tolerance_pct: 2  # other numbers this close are not reported as a disagreement
# The safer value wins. Of a flag, "no" is the least.
least: [measured_wall_mm, wall_mm, yield_strength_mpa, tensile_strength_mpa, lining]
greatest: [rejection_wall_mm, max_pressure_mpa, corrosion_rate_mm_y, failure_count, weld_beyond_repair,
           seals_beyond_repair, h2s, co2, oxygen, bacteria, h2s_mg_l, co2_mg_l, oxygen_mg_l,
           bacteria_per_ml, defect_depth_mm, defect_depth_pct]
# Of these only the latest month or survey counts, so that a derated line keeps its lower pressure.
latest: [max_pressure_mpa]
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
  - [водовод, в/в, ввд, внд, водовод вд, водовод нд, высоконапорный водовод, низконапорный водовод,
     водовод высокого давления, водовод низкого давления, water line]
  - [газопровод, г/п, г/пр, gas line]
# Words of a line's name that do not tell it from another.
filler_words: [от, до, no, from, to, участок, уч-к, трубопровод, нефтепровод, нефтесбор, нефтесборный,
               нефтегазопровод, коллектор, н/с, н/сб, нсб, н/сбор, н/пр, н/п, нгс, нгсп, нск, нгп,
               нефтегазосбор, нефтегазосборный, нефтесборная сеть, нефтесборные сети, выкидная линия,
               выкидной, выкид, в/л, тр-д, труб-д, уч, промысловый, line, pipeline, flowline,
               flow line, gathering line]
# A name may begin with what the line carries. It then fits only a line of that service.
service_words: {water: водовод, gas: газопровод}
# Words that say where at a node a sample was taken. Not the outlet: its water has been treated.
place_words: [вход, входе, на, устье, агзу, гзу, зу, пробоотборник, inlet, wellhead, manifold]

# Columns of free text, by a word in their titles. They are searched for the kind of a repair.
remark_words: [type, тип, примечан, коммент, описан, мероприят, меры, ликвидаци, устранен, работ, характер, вид,
               remark, comment, note, descri, action, work, narrative]
# With one of these words, in its text or in its table's title, a replacement or a sleeve is only
# planned, or is not of the pipe. It then clears nothing.
no_repair_words: [план, требует, необходим, рекоменд, предлож, график, отмен, задвижк, арматур, кран,
                  прокладк, фланц, изоляци, манометр, plan, requir, recommend, propos, schedul, cancel,
                  valve, gasket, flange, coating, recoat, anode]

# In a year of a history these refuse the line: passed over, they would change its verdict unseen.
not_in_history: [measured_wall_mm, mean_wall_mm, pit_wall_mm, next_inspection_wall_mm, years_in_service,
  years_to_next_inspection, weld_beyond_repair, yield_strength_mpa, tensile_strength_mpa, steel_in_scope,
  inhibited_now, stage, regime, length_m, crosses_obstacle, next_to_collection_point, critical_diameter_m,
  profile_years, twin_pipe, twin_study_required, single_capital_k, twin_capital_k, single_reduced_cost_k,
  twin_reduced_cost_k, cheaper_layout, pipe_verdict]
