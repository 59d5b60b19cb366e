# How a result is laid out. Nothing here changes a decision.
#
# Under each action, the texts of the rules in `first` lead, in that order, and the first of them is
# the reason in a list. Those in `later` come last, and a report folds them away. Those in `moot`
# are left to `--details`. A warning in either list is marked as a detail, and an open decision in
# either is not asked about.
# Any other text follows the leading ones, and so does every rule of your own.
# `your-rule.action` stands for any rule of yours that sets this action as the least.
# `*` stands for any letters. A kind without an action stands under its own name.
#
# `worst_first` orders the items of an action. A later fact settles ties, and an unknown goes last.
# `listed_with` puts them among the items of another action, in its order.
actions:
  replace:
    first: [
      doubt.slipped, pipe.*, component.*, your-rule.action, doubt.*,
      strength.stop, strength.*-pressure, repair.*, clamp.*,
      wall.*replacement, replacement.same-size, replacement.size-is-right,
      replacement.stretch, replacement.needs-protection, evidence.successor]
    later: [replacement.two-rates, leak.other-causes]
    moot: [
      operation.*, no-other-way.*, programme.*, follow-up.*, rivulet*, limits.*, analyses.*,
      wall.*-than-calculated, evidence.fail*, evidence.tainted, evidence.life,
      evidence.old-survey, survey.first*, survey.estimate-*, survey.date, wall.pit-at-limit,
      survey.stricter-limit, replacement.no-protection, scope.other-service, scope.dry,
      replacement.still-grooves, regime, protection_case, inhibition]
    worst_first: {danger: greatest, pressure_margin_mpa: least, recent_leaks: greatest}
  repair:
    first: [
      doubt.slipped, pipe.*, your-rule.action, doubt.*, strength.stop, strength.*-pressure,
      repair.*, strength.*]
    later: [
      rivulet*, reach.*, wall.*-than-calculated, evidence.above-estimate, leak.other-causes,
      scope.other-service, regime, protection_case, inhibition]
    listed_with: replace
  measure:
    first: [
      doubt.*, pipe.worn-*, pipe.measure, strength.nearly-through, strength.too-thin-when-new,
      your-rule.action, tightening.survey-now,
      evidence.failures-unsurveyed, evidence.no-margin, evidence.old-survey, survey.estimate-due,
      wall.pit-at-limit, survey.first*, leak.scan, evidence.life, survey.date]
    later: [
      programme.choice, programme.from-upstream, programme.wear-overrules,
      rivulet*, reach.*, analyses.*, scope.other-service, pipe_verdict]
    worst_first: {inspect_by: least, recent_leaks: greatest, remaining_life_y: least, corrosion_rate_mm_y: greatest}
  protect:
    first: [
      dosing.restore, dosing.failed, dosing.check, your-rule.action,
      dosing.held, dosing.unproven, evidence.wears-fast,
      operation.corrosive*, operation.anticorrosive*, design.*, design-need.*, no-other-way.*,
      rates.*, programme.choice]
    later: [
      rivulet*, reach.*, limits.bacteria, evidence.failures, scope.other-service,
      pipe_verdict]
    worst_first: {
      rate_has_risen: greatest, rate_is_held: least, recent_leaks: greatest,
      coupon_rate_mm_y: greatest, corrosion_rate_mm_y: greatest}
  improve:
    first: [
      your-rule.action,
      clamp.*, dosing.restore, dosing.failed, dosing.check, strength.too-thin-when-new, erosion.*,
      operation.corrosive-moderate, operation.anticorrosive*, design.moderate, design.slow-tainted,
      rivulet.risk, reach.groove, rivulet-remedy.*, sizing.corrosive-years, dosing.held, dosing.short]
    later: [
      programme.choice, programme.from-upstream, evidence.failures, pipe_verdict]
    worst_first: {clamp_due_on: least, recent_leaks: greatest, coupon_rate_mm_y: greatest, corrosion_rate_mm_y: greatest}
  undetermined:
    first: [
      strength.ask-steel, evidence.worn-not-steel, evidence.unread-columns, pipe.*-out-of-scope,
      component.*-out-of-scope, survey.reads-thick]
    worst_first: &by_life {remaining_life_y: least, corrosion_rate_mm_y: greatest}
  watch:
    first: [
      scope.idle, scope.no-flow, leak.scan, leak.other-causes, survey.reads-thick,
      your-rule.action, survey.estimate-*, dosing.*, doubt.thin-baseline, evidence.wears-outside,
      evidence.above-estimate, evidence.groove-unseen, evidence.failures, evidence.tainted,
      evidence.bad-coupon, wall.fails-soon,
      operation.corrosive*, operation.dosed*, design-need.*, evidence.life, scope.*]
    later: [programme.choice, in-use.unlisted, rivulet*, reach.*, pipe_verdict]
    worst_first: {recent_leaks: greatest, remaining_life_y: least, corrosion_rate_mm_y: greatest}
  sound:
    first: [evidence.life, component.keep, operation.safe, design.*]
    later: [pipe_verdict]
    worst_first: *by_life
  direction:
    first: [plan.reagent, plan.blocked, plan.undecided, plan.dosing-units, reach.*]
    later: [plan.control-point, plan.nothing-to-inhibit]
  well:
    later: [table_7.*]
  gas_line:
    first: [purge.losses]

# An engineer's own decision leads under any of them.
first: [override.*]

# How to carry an action out can wait under any of them.
later: [
  cleaning.*, cost-study.*, wall.forecast, programme.continuous, programme.shock,
  programme.first-shock, programme.batch, programme.annulus, programme.portions, programme.plug,
  programme.biocide, programme.*-mass, programme.separation*, fit.*, in-use.same, in-use.also-fits,
  programme.not-required, follow_up]

# "No protection is needed" and the remedies for a groove stand only where they lead.
moot: [operation.safe, rivulet-remedy.*]

# Where one of these is the reason, protection has no date: it goes on, or the line is not built.
undated: [dosing.held, dosing.unproven, design*]

# In a list, these stand beside the reason: what cannot wait, and what puts the order in doubt.
beside: [strength.stop, strength.code-pressure, strength.lower-pressure, guesses.replace, override.lapsed]

# A rival reading of the sources stays on a line only where it changes one of these.
verdicts: [urgency, wall_remedy, design_case]

# The inputs that an open decision lacks are asked for only where the data hold one of these.
raised_by:
  regime: &flow [
    oil_viscosity_mpa_s, critical_velocity_m_s, regime_ratio,
    corrosion_rate_mm_y, chloride_g_l, bicarbonate_mg_l, calcium_mg_l, ph]
  protection_case: *flow
  protection_mandatory: *flow
  first_choice: *flow
  inhibition: *flow
  pipe_verdict: [years_in_service, measured_wall_mm, measured_on, rejection_wall_mm]
  rivulet: [liquid_velocity_m_s, liquid_reynolds]

# An open decision asks only for these. The water's chemistry is no way to learn the wall.
asks_for:
  pipe_verdict: [outer_diameter_mm, wall_mm, steel, yield_strength_mpa, years_in_service, measured_wall_mm]

# A table of results ends with these, so that the columns of release 0.2.0 keep their places.
# Add a new fact at the end.
last_columns: [
  inventory_number, design_factor, planned_dose_g_m3, relaid_on, standing_clamps, clamp_due_on,
  proven_rate_mm_y, last_survey_on, worst_point, worst_at_m, safe_gauge_pressure_mpa,
  pressure_margin_mpa, dig_count, work_from_m, work_to_m, work_length_m, recent_leaks,
  dose_share_pct, reagent_in_use_price_per_t, full_dose_t_y, full_dose_cost_per_y,
  absent_from_survey_log, guessed_columns, reject_at_mm, survey_every_y, least_action]
