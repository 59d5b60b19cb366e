format: 1
ruleset: pad_analyses
kind: pad
title: {en: Enough water analyses, ru: Достаточность анализов воды}
topics: []
order: 2
policy: collect
rules:
  - id: pad_analyses.too-few
    source: "rd339:app1.1.4"
    when: [analyses_in_period < least_analyses]
    warn:
      en: The water is the mean of {analyses_count} analyses, {analyses_in_period} of them within three months. The standard asks for {least_analyses} within three months.
      ru: "Состав воды осреднён по анализам: всего {analyses_count}, за три месяца {analyses_in_period}. По РД нужно не менее {least_analyses} за три месяца."
  - id: pad_analyses.spread-out
    source: "rd339:app1.1.4"
    when: [analyses_in_period >= least_analyses, analyses_count > analyses_in_period]
    warn:
      en: The mean takes in all {analyses_count} analyses, though they span more than three months. Drop the old ones if the water has changed.
      ru: В среднее вошли все анализы ({analyses_count}), хотя они охватывают больше трёх месяцев. Уберите старые, если вода изменилась.
examples:
  - {given: {analyses_count: 3, analyses_in_period: 2}, fires: pad_analyses.too-few}
  - {given: {analyses_count: 3, analyses_in_period: 3}, silent: [pad_analyses.too-few, pad_analyses.spread-out]}
  - {given: {analyses_count: 5, analyses_in_period: 3}, fires: pad_analyses.spread-out}
