# Table 6 of RD 39-0147323-339-89-R: one entry for each reagent. To add a reagent, add an entry.
#
# A row of `cells` is a band of water cut, %. Its seven marks are the printed columns:
#   corrosive flow at       up to 0.5 | 0.5-1 | 1-2 | over 2 m/s
#   anticorrosive flow at   up to 1 | 1-2 | over 2 m/s
# with + for possible, - for inexpedient, and n (printed н) for no inhibition required.
# `spellings` are other names under which records list a reagent in use.
# A pair of numbers is a printed range. What the standard does not give is left out.

corexit-7798:
  name: {en: Corexit 7798, ru: Корексит 7798}
  source: "rd339:table6"
  role: inhibitor
  price_per_t: 1133
  pour_point_c: -50
  density_g_cm3: 0.892
  viscosity_cst: 3.1
  flash_point_c: 64
  hazard_class: 4
  air_limit_mg_m3: {en: "50 (aromatic solvent)", ru: "50 (ароматический растворитель)"}
  media: {h2s: "+", co2: "+", oxygen: "+"}
  after_effect: yes
  technologies:
    continuous:
      dose_g_m3: [25, 50]
      shock_dose_g_m3: [100, 200]
      shock_hours: [24, 48]
      consumption_kg_m3: 0.036
      cells:
        0-20:   "- - + +   n n n"
        20-50:  "- - + +   n n n"
        50-80:  "- - + +   n n n"
        80-100: "- - + +   - + +"
    batch:
      shock_dose_g_m3: [200, 300]
      shock_hours: [24, 48]
      interval_days: [25, 30]
      consumption_kg_m3: 0.013
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"
    annulus:
      consumption_kg_m3: 0.015
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"
    plug:
      interval_days: [25, 30]
      consumption_kg_m2: 0.15
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"

corexit-7755:
  name: {en: Corexit 7755, ru: Корексит 7755}
  source: "rd339:table6"
  role: inhibitor
  price_per_t: 1133
  pour_point_c: -35.5
  density_g_cm3: 0.895
  viscosity_cst: 15
  flash_point_c: 46
  hazard_class: 4
  air_limit_mg_m3: {en: "50 (aromatic solvent)", ru: "50 (ароматический растворитель)"}
  media: {h2s: "+", co2: "+", oxygen: "+"}
  after_effect: yes
  technologies:
    continuous:
      dose_g_m3: [25, 50]
      shock_dose_g_m3: [200, 250]
      shock_hours: [24, 48]
      consumption_kg_m3: 0.037
      cells:
        0-20:   "- - + +   n n n"
        20-50:  "- - + +   n n n"
        50-80:  "- - + +   n n n"
        80-100: "- - + +   - + +"
    batch:
      shock_dose_g_m3: [300, 500]
      shock_hours: [24, 48]
      interval_days: [30, 35]
      consumption_kg_m3: 0.017
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"
    annulus:
      consumption_kg_m3: 0.015
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"
    plug:
      interval_days: [30, 35]
      consumption_kg_m2: 0.15
      cells:
        0-20:   "- + + +   n n n"
        20-50:  "- + + +   n n n"
        50-80:  "- + + +   n n n"
        80-100: "- + + +   + + +"

dodigen-180:
  name: {en: Dodigen-180, ru: Додиген-180}
  source: "rd339:table6"
  role: inhibitor_bactericide
  price_per_t: 2800
  pour_point_c: -20
  density_g_cm3: 0.94
  viscosity_cst: 64
  flash_point_c: 20
  hazard_class: 4
  air_limit_mg_m3: {en: "10 (isopropanol)", ru: "10 (изопропанол)"}
  media: {h2s: "+", co2: "+", oxygen: "+"}
  technologies:
    continuous:
      dose_g_m3: [40, 50]
      consumption_kg_m3: 0.040
      cells:
        0-20:   "+ + + +   n n n"
        20-50:  "+ + + +   n n n"
        50-80:  "+ + + +   n n n"
        80-100: "+ + + +   + + +"
    annulus:
      consumption_kg_m3: 0.020
      cells:
        0-20:   "+ + + -   n n n"
        20-50:  "+ + + -   n n n"
        50-80:  "+ + + -   n n n"
        80-100: "+ + + -   + + -"

snpkh-1003:
  name: {en: SNPKh-1003, ru: СНПХ-1003}
  source: "rd339:table6"
  role: inhibitor_bactericide
  price_per_t: 2200
  pour_point_c: -35
  density_g_cm3: [0.95, 0.98]
  viscosity_cst: 100
  flash_point_c: 28
  hazard_class: 3
  air_limit_mg_m3: {en: "2 (MEP), 10 (isobutanol)", ru: "2 (МЭП), 10 (изобутанол)"}
  media: {h2s: "+", co2: "+", oxygen: "-"}
  after_effect: yes
  technologies:
    continuous:
      dose_g_m3: [30, 50]
      shock_dose_g_m3: 200
      shock_hours: 24
      shock_at_start_only: yes
      consumption_kg_m3: 0.045
      cells:
        0-20:   "+ + + -   n n n"
        20-50:  "+ + + -   n n n"
        50-80:  "+ + + -   n n n"
        80-100: "+ + + -   + + -"
    annulus:
      consumption_kg_m3: 0.030
      cells:
        0-20:   "+ + + -   n n n"
        20-50:  "+ + + -   n n n"
        50-80:  "+ + + -   n n n"
        80-100: "+ + + -   + + -"

snpkh-6301:
  name: {en: SNPKh-6301, ru: СНПХ-6301}
  source: "rd339:table6"
  role: inhibitor
  price_per_t: 950
  pour_point_c: -40
  density_g_cm3: 0.87
  viscosity_cst: 25
  flash_point_c: 16
  hazard_class: 4
  air_limit_mg_m3: {en: "10 (isopropanol), 100 (petroleum solvent)", ru: "10 (изопропанол), 100 (нефрас)"}
  media: {h2s: "+", co2: "+", oxygen: "-"}
  technologies:
    continuous:
      dose_g_m3: [30, 50]
      shock_dose_g_m3: 200
      shock_hours: 24
      consumption_kg_m3: 0.045
      cells:
        0-20:   "+ + + +   n n n"
        20-50:  "+ + + +   n n n"
        50-80:  "+ + + +   n n n"
        80-100: "+ + + +   + + +"
    annulus:
      consumption_kg_m3: 0.030
      cells:
        0-20:   "+ + + +   n n n"
        20-50:  "+ + + +   n n n"
        50-80:  "+ + + +   n n n"
        80-100: "+ + + +   + + +"

ik-5m:
  name: {en: IK-5M, ru: ИК-5М}
  source: "rd339:table6"
  role: inhibitor_bactericide
  price_per_t: 750
  pour_point_c: -40
  density_g_cm3: [1.0, 1.1]
  viscosity_cst: 25
  flash_point_c: 26
  hazard_class: 3
  air_limit_mg_m3: {en: "1000 (ethanol)", ru: "1000 (этанол)"}
  media: {h2s: "+", co2: "+", oxygen: "-"}
  after_effect: yes
  technologies:
    continuous:
      dose_g_m3: [25, 30]
      shock_dose_g_m3: [100, 150]
      shock_hours: [24, 48]
      consumption_kg_m3: 0.030
      cells:
        0-20:   "- - + +   n n n"
        20-50:  "- - + +   n n n"
        50-80:  "- - + +   n n n"
        80-100: "- - + +   - + +"
    batch:
      shock_dose_g_m3: [150, 300]
      shock_hours: [24, 48]
      interval_days: [30, 40]
      consumption_kg_m3: 0.010
      cells:
        0-20:   "+ + + -   n n n"
        20-50:  "+ + + -   n n n"
        50-80:  "+ + + -   n n n"
        80-100: "+ + + -   + + -"
    annulus:
      consumption_kg_m3: 0.015
      cells:
        0-20:   "+ + + +   n n n"
        20-50:  "+ + + +   n n n"
        50-80:  "+ + + +   n n n"
        80-100: "+ + + +   + + +"
    plug:
      interval_days: [30, 40]
      consumption_kg_m2: 0.15
      doubts: [{row: 80-100, column: anticorrosive-over-2, reading: ik5m_plug, marks: {minus: "-"}}]
      cells:
        0-20:   "- + + -   n n n"
        20-50:  "- + + -   n n n"
        50-80:  "- + + -   n n n"
        80-100: "- + + -   + + +"

vfiks-82:
  name: {en: VFIKS-82, ru: ВФИКС-82}
  source: "rd339:table6"
  role: inhibitor
  price_per_t: 436
  pour_point_c: -20
  density_g_cm3: 1.2
  viscosity_cst: 6
  hazard_class: 4
  media: {h2s: "+", co2: "+", oxygen: "+"}
  after_effect: no
  dense_water_soluble: yes
  technologies:
    continuous:
      dose_g_m3: [30, 40]
      shock_dose_g_m3: 200
      interval_days: [30, 60]
      consumption_kg_m3: 0.040
      readings: [vfiks_dose]
      cells:
        0-20:   "+ + - -   n n n"
        20-50:  "+ + - -   n n n"
        50-80:  "+ + - -   n n n"
        80-100: "+ + - -   + - -"
    distributed_line:
      consumption_kg_m3: 0.015
      cells:
        0-20:   "+ + - -   n n n"
        20-50:  "+ + - -   n n n"
        50-80:  "+ + - -   n n n"
        80-100: "+ + - -   + - -"

snpkh-6011b:
  name: {en: SNPKh-6011B, ru: СНПХ-6011Б}
  spellings: [SNPKh-6011, СНПХ-6011, SNPH-6011B]
  source: "rd339:table6"
  role: inhibitor
  price_per_t: 436
  pour_point_c: -35
  density_g_cm3: 0.88
  viscosity_cst: 30
  flash_point_c: 61
  hazard_class: 4
  air_limit_mg_m3: {en: "11", ru: "11"}
  media: {h2s: "+", co2: "+", oxygen: "+"}
  technologies:
    continuous:
      dose_g_m3: 20
      shock_dose_g_m3: 200
      shock_hours: 48
      interval_days: 30
      consumption_kg_m3: 0.032
      cells:
        0-20:   "- - + +   n n n"
        20-50:  "- - + +   n n n"
        50-80:  "- - + +   n n n"
        80-100: "- - + +   - + +"
    annulus:
      consumption_kg_m3: 0.032
      cells:
        0-20:   "- - + +   n n n"
        20-50:  "- - + +   n n n"
        50-80:  "- - + +   n n n"
        80-100: "- - + +   - + +"

snpkh-1002:
  name: {en: SNPKh-1002, ru: СНПХ-1002}
  source: "rd339:table6"
  role: bactericide
  pour_point_c: -52
  density_g_cm3: 1.2
  viscosity_cst: 200
  flash_point_c: 90
  hazard_class: 3
  air_limit_mg_m3: {en: "10 (flotation reagent)", ru: "10 (флотореагент)"}
  media: {h2s: "+", co2: "+", oxygen: "+"}
  technologies:
    biocide:
      shock_dose_g_m3: [1500, 2000]
      shock_hours: [5, 7]
      dose_g_m3: 200
      dose_days: [3, 4]
      interval_days: 182
      consumption_kg_m3: 0.07
      cells:
        0-20:   "+ + + +   + + +"
        20-50:  "+ + + +   + + +"
        50-80:  "+ + + +   + + +"
        80-100: "+ + + +   + + +"
