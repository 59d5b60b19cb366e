# What a header means, in the notions of `words.yaml`. Of two columns that give one fact, the one
# that stands higher here is preferred.
#   needs   sets of notions, parted by commas; the header must hold one set whole
#   may     what else it may hold; with any other word it is not this column
#   gives   the first of these facts that the item has and the unit fits; nothing, if none is named
#   kinds   the only kinds of item for which it gives that
#   leads   of an id: it is preferred to those of `aliases.yaml`
#   outranks  it wins over a result that has the same label
#   within  what it gives instead in a table of analyses, surveys, coupons or failures
#   table   the table that it speaks of
#   beside  it counts only in a table that has one of these facts too
#   term    the name that the program knows it by, if not its key
#   doubtful  where it gives nothing and is not `beside` its fact, it is asked about
#   above   it gives a flag by numbers: the limit in each unit that it takes; `none` is no unit
#   guess   the title may mean something else too, which an order that rests on it says
#   remainder  its cells hold what the fact leaves of 100 %; 0 stands for an empty cell
#   per_unit  its unit must be a quotient, as a price's is and a total's is not
#   spare   it is used only where no other column gives the fact
columns:
  # What the row is about
  id: {gives: id, leads: yes, needs: "id simple", may: asset}
  segment_id: {gives: id, term: id, leads: yes, needs: "id segment", may: line}
  line_id: {gives: id, term: id, needs: "id, number segment, number pipe, number line", may: line asset number}
  tag: {gives: id, needs: "tag, number asset", may: number id line asset}
  name: {gives: id, needs: "name simple, name segment, segment, simple segment", may: line asset nominal working}
  line_name: {gives: id, outranks: yes, term: name, needs: "name, pipe, line, asset", may: line asset}
  place: {gives: id, table: analyses, needs: "place sample, point sample, asset sample, node sample", may: name place point water id}
  well: {gives: id, kinds: well, within: {analyses: id}, table: wells, needs: well, may: number name id}
  pad: {gives: pad id, kinds: well pad, within: {analyses: id}, needs: pad, may: number name id well}
  inventory: {gives: id, needs: inventory, may: number id line asset}
  registration: {gives: id, needs: registration number, may: line asset}
  row_number: {gives: id, needs: "number, in_order", may: number}
  start_along: {within: {repairs: from_m}, needs: start long}
  end_along: {within: {repairs: to_m}, needs: end long}
  from: {gives: from, needs: "start, initial node, initial point", may: node name point line asset place}
  to: {gives: to, needs: end, may: node name point line asset place}
  from_id: {gives: from, spare: yes, needs: "start id", may: node}
  to_id: {gives: to, spare: yes, needs: "end id", may: node}

  # The pipe
  length: {gives: length_m, needs: length, may: actual line asset measured}
  paper_length: {gives: length_m, spare: yes, needs: "length nominal, length papers, length project"}
  outer_diameter: {gives: outer_diameter_mm, needs: "diameter outer", may: nominal actual size line}
  diameter: {gives: outer_diameter_mm, needs: "diameter, size, diameter thickness", may: wall outer size line asset actual x}
  inner_diameter: {gives: inner_diameter_mm, needs: "diameter inner, id thin", may: line}
  nominal_diameter: {gives: nominal_diameter_mm, needs: "diameter nominal, diameter conditional, size nominal", may: conditional nominal size}
  nps: {gives: outer_diameter_mm, spare: yes, needs: "nps, size inches, size nominal inches, diameter nominal inches", may: diameter nominal size line}
  nominal_wall:
    gives: wall_mm
    needs: thickness nominal, wall nominal, thickness papers, thickness project, thickness initial, t nominal thin, nominal thin
    may: wall nominal papers project element
  wall: {gives: wall_mm, needs: "thickness, wall, t thin", may: wall line asset size element}
  rejection_wall:
    gives: rejection_wall_mm min_wall_mm
    outranks: yes
    needs: thickness rejection, wall rejection, thickness allowed, wall allowed, t rejection thin
    may: wall least min allowed rejection element material t
  measured_wall:
    gives: measured_wall_mm
    needs: >-
      thickness actual, thickness measured, thickness residual, thickness least, thickness survey,
      wall actual, wall measured, wall residual, wall least, t actual thin, t measured thin,
      measured thin, residual thin, thickness control
    may: wall actual measured residual least min last survey numeral point material defect element control
  # Beside another reading these may be the limit, and are asked about: the first if there is no date.
  least_wall: {gives: measured_wall_mm, outranks: yes, needs: "thickness min, wall min", may: wall numeral point survey}
  t_min: {gives: measured_wall_mm, guess: yes, needs: t min thin}
  clock_wall:
    gives: measured_wall_mm
    table: surveys
    needs: clock, thickness clock, wall clock
    may: wall actual measured residual survey point position
  numbered_wall:
    within: {surveys: measured_wall_mm}
    needs: thickness numeral, wall numeral, measured numeral, least thin, actual thin
    may: wall point number measured
  mean_wall:
    beside: measured_wall_mm
    doubtful: yes
    needs: thickness mean, thickness max, t mean thin, t max thin
    may: wall actual measured residual
  share_left:
    outranks: yes
    guess: yes
    remainder: yes
    gives: defect_depth_pct
    needs: thickness residual content, wall residual content
    may: wall least min
  design_wall: {beside: rejection_wall_mm, doubtful: yes, needs: thickness design, may: wall}
  steel: {gives: steel, needs: "steel, grade material, grade pipe", may: grade material type name rating}
  material: {gives: steel, needs: "material, grade", may: type name asset line}
  strength_class: {gives: steel, spare: yes, needs: class strength, may: material steel}
  yield_strength: {gives: yield_strength_mpa, needs: yield, may: limit strength material steel min least rating}
  tensile_strength: {gives: tensile_strength_mpa, needs: "tensile, limit strength", may: limit strength material steel min least rating}
  lining: {gives: lining, needs: "inner coating, inner protection, inner insulation", may: type present material protection corrosion name grade}
  status: {gives: status, needs: status, may: actual working service line asset}
  purpose: {gives: service, needs: "purpose, service type, type line", may: line type asset}
  medium: {gives: service, needs: "medium, service", may: numeral working carried type name asset medium}
  pipeline_type: {gives: service, spare: yes, needs: type pipeline}
  strings: {gives: parallel_lines, needs: strings count, may: line}
  crossing: {gives: crossing, needs: crossing, may: present type water name}
  water_body: {gives: crossing, needs: water_body, may: crossing name water}  # any name is a water crossing
  commissioned: {gives: commissioned, needs: commissioning, may: date year service actual line asset}
  installed:
    gives: commissioned
    within: {coupons: "", repairs: date}
    needs: installed date, installed year, installed, date start service, year start service
    may: line asset
  built: {gives: commissioned, spare: yes, needs: "built date, built year", may: line asset end}
  age: {gives: years_in_service, needs: "age, term service actual", may: actual year service line asset}
  service_term: {gives: years_in_service, needs: "term service, time service", may: year}

  # Flow
  liquid_by_volume:
    gives: liquid_flow_m3_day flow_m3_day
    term: liquid_flow
    needs: flow liquid volume, rate liquid volume
    may: rate actual daily mean regime measured well carried working line
  liquid_flow:
    gives: liquid_flow_t_day liquid_flow_m3_day flow_m3_day
    needs: flow liquid, rate liquid, volume liquid, flow medium, rate medium
    may: rate actual daily mean volume mass regime measured well carried working line
  flow:
    gives: liquid_flow_t_day liquid_flow_m3_day flow_m3_day
    spare: yes
    needs: flow, volume carried
    may: rate actual daily mean volume mass regime well
  oil_flow:
    gives: oil_flow_t_day oil_flow_m3_day
    needs: flow oil, rate oil, volume oil
    may: rate actual daily mean volume mass regime measured well carried
  water_flow: {needs: "flow water, rate water, volume water", may: rate actual daily mean volume mass regime measured well produced}
  gas_flow:
    gives: gas_flow_m3_day
    needs: flow gas, rate gas, volume gas, count gas flow
    may: rate actual daily mean volume regime measured well produced standard
  water_cut_by_volume: {gives: water_cut_volume_pct, needs: "water cut volume, water content volume", may: actual mean regime produced liquid oil}
  water_cut:
    gives: water_cut_pct
    needs: water cut, water content
    may: content mass actual mean regime produced liquid oil medium well measured analysis carried stream
  w: {gives: water_cut_pct, spare: yes, needs: w content}
  h2o: {gives: water_cut_pct, spare: yes, needs: formula, may: water content mass}
  gas_oil_ratio: {gives: gas_oil_ratio_m3_m3 gas_oil_ratio_m3_t, needs: "gas factor, gas content per_oil", may: oil actual mean regime working}
  pressure_start: {gives: pressure_start_mpa, needs: "pressure start, pressure initial, ph pressure", may: actual working measured mean line regime node point}
  pressure_end: {gives: pressure_end_mpa, needs: pressure end, may: actual working measured mean line regime node point}
  actual_pressure: {gives: pressure_mpa, needs: "pressure actual, pressure mean, pressure measured", may: actual mean working line regime}
  pressure: {gives: pressure_mpa, outranks: yes, needs: pressure, may: working line regime medium service carried stream liquid}
  max_pressure: {gives: max_pressure_mpa, outranks: yes, needs: "pressure allowed, pressure max, pressure assessment", may: max allowed working line service}
  saturation_pressure: {gives: saturation_pressure_mpa, needs: pressure saturation, may: oil gas}
  worked: {doubtful: yes, needs: t working}  # Траб is the hours of a well too; its unit tells
  temperature:
    gives: temperature_c
    needs: temperature, t, t working temperature
    may: temperature mean actual working medium liquid stream mixture carried line regime measured
  temperature_start: {gives: temperature_start_c temperature_c, spare: yes, needs: "temperature start, t start, temperature initial", may: temperature actual mean point medium liquid stream mixture}
  temperature_end: {gives: temperature_end_c temperature_c, spare: yes, needs: "temperature end, t end", may: temperature actual mean point medium liquid stream mixture}
  oil_density: {gives: oil_density_kg_m3, needs: density oil, may: at_20 standard mean regime}
  water_density: {gives: water_density_kg_m3, needs: density water, may: at_20 standard mean regime produced reservoir phase}
  gas_density: {gives: gas_density_kg_m3, needs: density gas, may: at_20 standard mean regime produced}
  gas_relative_density: {gives: gas_relative_density, needs: "density gas relative, density gas ambient", may: relative ambient}
  density: {within: {analyses: water_density_kg_m3}, doubtful: yes, needs: density, may: at_20 sample}
  oil_viscosity:
    gives: oil_viscosity_mpa_s oil_viscosity_cst
    needs: viscosity oil
    may: dynamic kinematic at_20 standard mean regime
  viscosity:
    gives: oil_viscosity_mpa_s oil_viscosity_cst
    within: {analyses: ""}
    spare: yes
    needs: viscosity
    may: dynamic kinematic at_20
  gas_viscosity: {gives: gas_viscosity_mpa_s, needs: viscosity gas, may: dynamic at_20 standard}
  liquid_viscosity: {gives: liquid_viscosity_mpa_s, needs: viscosity liquid, may: dynamic working regime phase}
  interfacial_tension: {gives: interfacial_tension_n_m, needs: "tension interface, tension standard", may: oil water}
  lift: {gives: lift, table: wells, needs: "lift service, lift flow, lift type, lift method", may: well}

  # The water
  sample_date: {gives: date, table: analyses, needs: "date sample, date analysis", may: time sample water}
  chloride: {gives: chloride_g_l, needs: chloride, may: &solute content ion water phase mass dissolved produced actual mean analysis measured sample}
  bicarbonate: {gives: bicarbonate_mg_l, needs: bicarbonate, may: *solute}
  calcium: {gives: calcium_mg_l, needs: calcium, may: *solute}
  ph: {gives: ph, needs: ph, may: water phase produced medium at_20 mean analysis measured actual}
  # A content of the gas cannot be turned into one of the water, so it only shows that there is some.
  # The limits are ours: about what a gas for sale may hold. Without a unit, the highest of them.
  h2s_share:
    gives: h2s
    needs: h2s
    may: &share content molar volume mass actual mean max analysis
    above: {ppm ppmv млн-1: 4, "%": 0.0004, mg/m3 mg/nm3 mg/sm3 мг/м3 мг/нм3: 6, g/m3 г/м3 г/нм3: 0.006}
  h2s_of_gas:
    gives: h2s
    needs: h2s gas
    may: &of_gas content molar volume mass actual mean max analysis phase produced oil
    above: {ppm ppmv млн-1: 4, "%": 0.0004, mg/m3 mg/nm3 mg/sm3 мг/м3 мг/нм3 none: 6, g/m3 г/м3 г/нм3 mg/l мг/л мг/дм3: 0.006}
  co2_share:
    gives: co2
    needs: co2
    may: *share
    above: {ppm ppmv млн-1: 1000, "%": 0.1, mg/m3 mg/nm3 mg/sm3 мг/м3 мг/нм3: 1800, g/m3 г/м3 г/нм3: 1.8}
  co2_of_gas:
    gives: co2
    needs: co2 gas
    may: *of_gas
    above: {ppm ppmv млн-1: 1000, "%": 0.1, mg/m3 mg/nm3 mg/sm3 мг/м3 мг/нм3 none: 1800, g/m3 г/м3 г/нм3 mg/l мг/л мг/дм3: 1.8}
  oxygen_share: {gives: oxygen, needs: oxygen, may: *share, above: {ppmv: 100, "%": 0.01}}
  oxygen_of_gas:
    gives: oxygen
    needs: oxygen gas
    may: *of_gas
    above: {ppm ppmv млн-1: 100, "%": 0.01, mg/m3 mg/nm3 mg/sm3 мг/м3 мг/нм3 none: 130, g/m3 г/м3 г/нм3: 0.13}
  # The same shares of a gas at 1 MPa.
  h2s_pressure: {gives: h2s, needs: h2s pressure, may: partial gas, above: {MPa МПа: 0.000004, kPa кПа: 0.004, bar бар atm атм: 0.00004, psi psia: 0.0006}}
  co2_pressure: {gives: co2, needs: co2 pressure, may: partial gas, above: {MPa МПа: 0.001, kPa кПа: 1, bar бар atm атм: 0.01, psi psia: 0.15}}
  h2s: {gives: h2s_mg_l, needs: h2s, may: *solute}
  co2: {gives: co2_mg_l, needs: co2, may: *solute}
  oxygen: {gives: oxygen_mg_l, needs: oxygen, may: *solute}
  bacteria: {gives: bacteria_per_ml, needs: bacteria, may: content count cells water phase}
  h2s_present: {gives: h2s, needs: h2s present}
  co2_present: {gives: co2, needs: co2 present}
  oxygen_present: {gives: oxygen, needs: oxygen present}
  bacteria_present: {gives: bacteria, needs: bacteria present}

  # Surveys
  survey_date:
    gives: measured_on
    within: {surveys: date}
    table: surveys
    needs: date survey, year survey, last survey, date measured thickness, date measured wall
    may: last measured thickness wall control actual method
  reading_date:
    gives: measured_on
    term: survey_date
    within: {surveys: date, coupons: date, analyses: date}
    beside: &readings measured_wall_mm defect_depth_mm defect_depth_pct
    table: surveys
    needs: date measured, date control, year measured, year control
    may: last time
  actual_date:
    gives: measured_on
    within: {surveys: date, repairs: date}
    beside: *readings
    spare: yes
    needs: date actual
  point: {gives: point, table: surveys, needs: "point, place measured, place control", may: number id name measured control survey}
  distance:
    within: &along {surveys: distance_m, failures: distance_m, repairs: distance_m}
    needs: distance, distance out_of start
    may: line defect failure measured point repair
  station: {within: *along, needs: "distance station, distance station out_of start", may: line defect failure measured point repair place}
  side: {within: {surveys: side}, needs: side, may: wall defect corrosion place position}
  defect_length: {gives: defect_length_mm, table: surveys, needs: "length defect, length axial", may: axial corrosion measured drop material}
  short_length: {gives: length_m, within: {surveys: defect_length_mm}, spare: yes, needs: length thin}
  defect_depth:
    outranks: yes
    gives: defect_depth_mm defect_depth_pct
    within: &not_the_pipes {coupons: "", failures: ""}
    table: surveys
    needs: depth defect, depth corrosion, depth drop, depth content, depth max thin, depth wall
    may: &of_depth >-
      defect corrosion drop material wall thickness max measured actual relative inner outer nominal
      survey out_of diameter
  penetration:  # some registers keep the wall that is left under this title
    outranks: yes
    guess: yes
    gives: defect_depth_mm defect_depth_pct
    within: *not_the_pipes
    table: surveys
    needs: depth penetration
    may: *of_depth
  wall_loss:
    outranks: yes
    gives: defect_depth_mm defect_depth_pct
    within: *not_the_pipes
    needs: drop material, drop wall, drop thickness, thinning
    may: defect corrosion material wall thickness max measured actual relative inner outer nominal survey out_of
  depth: {within: {surveys: defect_depth_mm}, beside: defect_depth_pct, doubtful: yes, needs: depth thin}
  mean_depth: {beside: defect_depth_pct, doubtful: yes, needs: depth mean, may: defect corrosion}
  repaired: {gives: repaired, needs: repaired, may: defect}

  # Repairs
  repair_date: {within: {repairs: date}, table: repairs, needs: "date repair, date replacement, date works", may: end actual}
  act_date: {within: {repairs: date}, needs: "date act, completed, date completed", may: repair}
  repair:
    within: {repairs: repair, failures: repair}
    needs: repair, works, remedy lift, remedy method, remedy type
    may: type lift method repair works failure
  repair_place: {within: {repairs: point, failures: point}, needs: "place, place repair, place failure, segment repair"}
  repair_start:
    within: {repairs: from_m, surveys: distance_m, failures: distance_m}
    needs: distance start, distance out_of, start repair, start replacement
    may: station repair replacement distance
  repair_end: {within: {repairs: to_m}, needs: "distance end, distance before, end repair, end replacement", may: station repair replacement distance}
  stretch_start: {within: {repairs: from_m}, needs: out_of}
  stretch_end: {within: {repairs: to_m}, needs: before}

  # Corrosion and its inhibition
  corrosion_rate:
    gives: corrosion_rate_mm_y
    needs: corrosion speed, corrosion rate, coupon rate speed
    may: speed rate actual measured mean max gravimetry method coupon inner survey material wall span
  bare_rate: {within: {coupons: corrosion_rate_mm_y}, needs: rate speed, may: mean max}
  pit_rate:
    within: {coupons: corrosion_rate_mm_y}
    needs: defect rate, defect speed
    may: corrosion speed rate max measured
  background_rate:
    gives: uninhibited_rate_mm_y
    needs: >-
      speed background, corrosion rate background, corrosion speed without inhibitor,
      corrosion rate without, corrosion speed control, corrosion speed before inhibited
    may: corrosion speed rate mean inhibitor gravimetry
  inhibited_rate:
    gives: inhibited_rate_mm_y
    within: {coupons: corrosion_rate_mm_y}
    spare: yes
    needs: >-
      corrosion speed inhibitor, corrosion rate inhibitor, corrosion rate inhibited,
      corrosion speed inhibited, corrosion speed residual
    may: with speed rate mean after
  coupon_out: {gives: date, table: coupons, needs: "date removed, date end exposure, date end coupon", may: coupon sample exposure}
  coupon_in:
    within: {repairs: date}
    table: coupons
    needs: date placed, date installed coupon, date installed sample, date start exposure, date start coupon
    may: coupon exposure
  period_end: {within: {coupons: date}, term: coupon_out, needs: date end}
  period_start: {term: coupon_in, needs: date start}
  exposure: {gives: exposure_days, table: coupons, needs: exposure, may: time days count term coupon}
  reagent: {gives: reagent_in_use, outranks: yes, needs: inhibitor, may: grade name type corrosion used inhibited}
  dose: {gives: dose_in_use_g_m3, needs: "dose, used flow inhibitor", may: actual inhibitor corrosion used rate}
  planned_dose: {gives: planned_dose_g_m3, table: dosing, needs: "dose planned, used flow inhibitor planned", may: inhibitor corrosion used rate}
  reagent_price: {gives: reagent_in_use_price_per_t, per_unit: yes, needs: cost inhibitor, may: corrosion used actual}
  bare_price: {within: {dosing: reagent_in_use_price_per_t}, per_unit: yes, needs: cost}
  bare_dose: {within: {dosing: dose_in_use_g_m3}, needs: actual dosed}
  bare_planned_dose: {within: {dosing: planned_dose_g_m3}, needs: planned dosed}
  inhibited: {gives: inhibited, needs: "inhibited, inhibitor present, inhibitor protection", may: present corrosion protection}

  # Failures
  failure_date: {gives: date, table: failures, needs: date failure, may: time found}
  failure_year: {within: {failures: date}, term: failure_date, table: failures, spare: yes, needs: "year failure, date found", may: time}
  cause: {gives: cause, outranks: yes, table: failures, needs: cause failure, may: apparent type}
  bare_cause: {within: {failures: cause}, term: cause, needs: cause, may: apparent}
  failure_type: {within: {failures: cause}, term: cause, table: failures, spare: yes, needs: type failure}
  failure_count: {gives: failure_count, needs: "failure count, failures", may: count number previous start service failure failures}
  failure_event: {doubtful: yes, needs: failure event}  # a count, or the number of one
  replacement_cost: {gives: replacement_cost, needs: cost replacement}
  repair_cost: {gives: local_repair_cost, needs: cost repair}
  survey_cost: {gives: survey_cost, needs: cost survey}
  failure_cost: {gives: failure_cost, needs: cost failure, may: mean}

  # The operator's own conclusions, which must not replace those of the rules
  their_life: {outranks: yes, needs: term residual, may: service design}
  their_next_date: {outranks: yes, needs: "next survey, next control", may: date year}
  their_frequency: {outranks: yes, needs: frequency, may: failure used}

  date: {gives: date, spare: yes, needs: date, may: time regime}
  month: {gives: date, term: date, spare: yes, needs: month, may: year date regime}
  period: {within: {dosing: date}, term: date, spare: yes, needs: time}
  computed_on: {gives: date, term: date, spare: yes, needs: date computing}
  year: {within: {repairs: date, surveys: date, failures: date, coupons: date, analyses: date}, spare: yes, needs: year}
