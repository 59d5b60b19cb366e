format: 1
ruleset: dosing_units_in_reach
kind: direction
title: {en: More dosing units than can be run, ru: "Дозирующих установок больше, чем можно обслуживать"}
order: 11
policy: collect
rules:
  - id: reach.dosing-units
    source: "own:dosing units"
    when: [dosing_units > practical_dosing_units]
    outranks: [plan.dosing-units, plan.separation]
    say:
      en: The standard's spacing would take {dosing_units} dosing units here. Start at the lines marked to protect, and add a unit only where coupons show the need.
      ru: "По расстановке РД здесь нужно дозирующих установок: {dosing_units}. Начните с участков, которые предписано защищать, и добавляйте установку только там, где это покажут образцы."
examples:
  - {given: {dosing_units: 4}, fires: reach.dosing-units}
  - {given: {dosing_units: 3}, silent: reach.dosing-units}
