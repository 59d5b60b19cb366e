# Words that tell a row of a table from its data. Totals and remarks are in `spellings.yaml`.
layout:
  # A heading is one of these with a number or a name after it: "Куст 5".
  groups: >-
    куст, кустовая площадка, кп, цднг, цппд, цитс, нгду, цех, бригада, месторождение, м/р,
    направление, pad, well pad, field, area, shop, unit, group
  # These may follow the name: "Северное месторождение".
  named_groups: месторождение, м/р, field
  # A signature begins with one of `signers`, perhaps after a rank.
  ranks: главный, гл., ведущий, вед., старший, ст., зам., заместитель, chief, senior
  signers: >-
    начальник, начальника, нач., инженер, инженера, механик, механика, технолог, технолога, мастер,
    мастера, директор, директора, руководитель, руководителя, специалист, лаборант, дефектоскопист,
    ответственный, подпись, согласовано, выполнил, выполнила, разработал, разработала, м.п., м. п.,
    engineer, inspector, supervisor, manager, signature, signed, approved by, checked by,
    reviewed by, tested by, inspected by
