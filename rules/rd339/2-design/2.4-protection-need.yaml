format: 1
ruleset: design_need
title: {en: Whether the field's water calls for protection, ru: Требует ли вода месторождения защиты}
topics: [protection]
order: 3
applies: [stage == design, standard_scope == covered]
policy: unique
rules:
  - id: design-need.mild-water
    source: "rd339:2.4"
    when: [chemical_factor <= aggressive_chemical_factor]
    then: {protection_mandatory: no}
    say:
      en: The field's water is mild (K_x = {chemical_factor}), so protection is not mandatory for the field as a whole.
      ru: Вода месторождения малоагрессивна (K_x = {chemical_factor}), в целом по месторождению защита не обязательна.
  - id: design-need.technological-oily
    source: "rd339:2.4"
    readings: [design_water_edge, field_and_segment]
    when: [chemical_factor > aggressive_chemical_factor, water_cut_pct < design_water_cut, chemical_factor <= technological_limit_oily]
    then: &technological {protection_mandatory: yes, first_choice: technological}
    say: &size_first
      en: Protection is mandatory for this field (K_x = {chemical_factor}). Start by sizing the lines for anticorrosive flow.
      ru: На месторождении защита обязательна (K_x = {chemical_factor}). Прежде всего подберите диаметры под антикоррозионный режим.
  - id: design-need.technological-watery
    source: "rd339:2.4"
    readings: [design_water_edge, field_and_segment]
    when: [chemical_factor > aggressive_chemical_factor, water_cut_pct >= design_water_cut, chemical_factor <= technological_limit_watery]
    then: *technological
    say: *size_first
  - id: design-need.combined-oily
    source: "rd339:2.4"
    readings: design_water_edge
    when: [chemical_factor > aggressive_chemical_factor, water_cut_pct < design_water_cut, chemical_factor > technological_limit_oily]
    then: &combined {protection_mandatory: yes, first_choice: combined}
    say: &both
      en: Protection is mandatory, and the water is too aggressive (K_x = {chemical_factor}) for the flow regime alone. Design for anticorrosive flow and for inhibition (§2.5).
      ru: Защита обязательна, и вода слишком агрессивна (K_x = {chemical_factor}), чтобы хватило одного режима. Закладывайте и антикоррозионный режим, и ингибирование (п. 2.5).
  - id: design-need.combined-watery
    source: "rd339:2.4"
    readings: design_water_edge
    when: [chemical_factor > aggressive_chemical_factor, water_cut_pct >= design_water_cut, chemical_factor > technological_limit_watery]
    then: *combined
    say: *both
examples:
  - {given: {stage: design, chemical_factor: 0.25}, expect: {protection_mandatory: no, first_choice: none}}
  - {given: {stage: design, chemical_factor: 3, water_cut_pct: 69}, expect: {first_choice: technological}}
  - {given: {stage: design, chemical_factor: 1.5, water_cut_pct: 70}, expect: {first_choice: technological}}
  - {given: {stage: design, chemical_factor: 3.1, water_cut_pct: 69}, expect: {first_choice: combined}}
  - {given: {stage: design, chemical_factor: 1.6, water_cut_pct: 70}, expect: {first_choice: combined}}
  - {given: {stage: design, chemical_factor: 2}, expect: {protection_mandatory: yes, first_choice: unknown}}
