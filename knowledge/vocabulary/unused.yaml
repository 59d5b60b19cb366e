# Columns that operators keep and no rule reads. They are known, so nobody is asked about them.
# A header is one of these when it is none of `columns.yaml` and holds one of the sets of notions
# in `has`, whatever else it holds but an `unless`. One that may bear on safety counts only
# where `clears` is set.
unused:
  well_conditions: {table: wells, clears: yes, unless: h2s co2 oxygen, has: "downhole, tubing, of_well, pressure reservoir, temperature reservoir, t reservoir"}
  reservoir: {has: reservoir}
  not_the_present_value: {clears: yes, has: "planned, next, test, rating, modelled, not_loss, burst, corrosion rate design, corrosion speed design, pressure design, pressure project, pressure conditional, pressure nominal, pressure drop, pressure class, pressure category, pressure burst, thickness previous, measured previous, burial"}
  design_value: {has: "design, project, previous"}
  not_the_pipe: {clears: yes, has: "insulation, sleeve, crossing, coating outer, coating thickness, ambient"}
  weld: {clears: yes, unless: thickness wall depth defect, has: weld}
  coupon: {table: coupons, has: "coupon, mass before, mass after, mass placed, mass removed, mass drop, mass initial, mass end"}
  failure: {table: failures, has: "failure, failures"}
  other_solute: {has: other_solute, unless: chloride bicarbonate calcium ph}
  other_phase: {clears: yes, has: "co2 oil, chloride oil"}
  other_fluid: {has: "density liquid, density mixture, density medium, viscosity water, viscosity mixture, viscosity at_temperature, flow water, rate water, flow mixture, flow inhibitor, speed liquid, speed stream, speed mixture, speed gas"}
  defect_extent: {clears: yes, unless: depth, has: "defect extent, defect position, defect distance, defect side"}
  survey_detail: {has: "defect, depth, extent, fitting, element, method, id measured, lift survey, control segment, residual term, type corrosion"}
  bookkeeping: {unless: flow diameter cut density viscosity temperature corrosion commissioning, has: "organisation, upkeep, remedy, completed, act, works, tool, remark, position, distance, side, x, accounting, inventory, registration, category, class, parent, direction, cost, repair, effect, type pipe, number strings, id node, type built, lift built, date status, id survey, sample number, sample id, sample type"}
