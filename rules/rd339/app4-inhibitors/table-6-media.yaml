format: 1
ruleset: table_6_media
title: {en: "Table 6: treatments that suit the medium", ru: "Табл. 6: обработки, подходящие к среде"}
policy: collect
# One rule is made for each technology in knowledge/reagents.yaml: it is applicable when Table 6
# marks it + for the flow, and no medium that its reagent's `media` marks - is present.
rules: []
examples:
  - given: {regime_ratio: 0.5, mixture_velocity_m_s: 1.5, water_cut_pct: 60, oxygen: no}
    fires: [table_6_media.ik-5m/batch, table_6_media.corexit-7798/plug]
  - given: {regime_ratio: 0.5, mixture_velocity_m_s: 0.4, water_cut_pct: 60, oxygen: yes}
    fires: table_6_media.vfiks-82/continuous
    silent: table_6_media.ik-5m/batch
