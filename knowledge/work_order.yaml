# How a result is laid out. Nothing here changes a decision.
#
# Under each action, the texts of the rules in `first` lead, in that order. Those in `later` are
# left to `--details` and to the fold-outs of a report, and such a warning is marked as a detail.
# Any other text follows the leading ones, and so does every rule of your own.
# `*` stands for any letters. A kind without an action stands under its own name.
actions:
  replace:
    first: [
      doubt.slipped, pipe.*, component.*, doubt.*, strength.stop, strength.*-pressure, repair.*, clamp.*, wall.*replacement,
      replacement.needs-protection, evidence.successor]
    later: [
      operation.*, no-other-way.*, programme.*, follow-up.*, rivulet*, limits.*, analyses.*,
      wall.thinner-than-calculated, evidence.failed-since, replacement.no-protection,
      replacement.two-rates]
  repair:
    first: [doubt.slipped, pipe.*, doubt.*, repair.*, strength.*]
    later: [operation.safe, rivulet*, wall.*-than-calculated, evidence.above-estimate, leak.other-causes]
  measure:
    first: [
      doubt.*, pipe.*, strength.nearly-through, strength.too-thin-when-new, evidence.no-margin,
      evidence.old-survey, evidence.failures-unsurveyed, leak.scan, survey.*, wall.pit-at-limit,
      evidence.life]
    later: [
      operation.safe, programme.choice, programme.from-upstream, programme.wear-overrules,
      rivulet*, wall.thicker-*]
  protect:
    first: [dosing.restore, dosing.failed, dosing.check, dosing.held, evidence.wears-fast, operation.*, design*, no-other-way.*, programme.choice]
    later: [rivulet*, limits.bacteria, wall.thicker-*]
  improve:
    first: [clamp.*, dosing.*, operation.corrosive*, operation.anticorrosive*, design*, rivulet.risk, rivulet-remedy.*, sizing.*]
    later: [operation.safe, programme.choice, programme.from-upstream, wall.thicker-*]
  undetermined:
    first: [strength.ask-steel, evidence.worn-not-steel]
    later: [operation.safe]
  watch:
    first: [
      leak.*, survey.*, dosing.*, evidence.failures, evidence.tainted, evidence.bad-coupon,
      wall.fails-soon, scope.*]
    later: [operation.safe, programme.choice, in-use.unlisted]
  sound:
    later: [operation.safe, evidence.life, component.keep]
  direction:
    first: [plan.reagent, plan.blocked, plan.undecided, plan.dosing-units]
    later: [plan.control-point]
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
  programme.biocide, programme.*-mass, programme.separation*, fit.*, in-use.same, in-use.also-fits]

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
  follow_up: [uninhibited_rate_mm_y, protective_effect_pct]
  rivulet: [liquid_velocity_m_s, liquid_reynolds]
