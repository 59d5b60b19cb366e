one_end: {en: "segment {id} has only one of from and to; give both or neither", ru: "у участка {id} задано лишь одно из полей «Откуда» и «Куда»; задайте оба или ни одного"}
split:
  en: the network splits at {node}, which segments {ids} all leave; a gathering system is a tree, so enter lines side by side as one segment with parallel_lines
  ru: сеть разветвляется в узле {node}, из него выходят участки {ids}; система сбора — дерево, параллельные нитки задайте одним участком, указав «Число ниток»
loop: {en: "the network has a loop: {chain}", ru: "в сети есть кольцо: {chain}"}
unfed:
  en: node {node} is neither a pad nor the end of a segment, and the segment gives no flow of its own.{hint}
  ru: узел {node} — не куст и не конец участка, а свой расход у участка не задан.{hint}
idle: {en: "no segment starts at pad {id}.{hint}", ru: "от куста {id} не отходит ни один участок.{hint}"}
dead_end:
  en: nothing leaves node {node}.{hint} If it is a collection point, list it in collection_points or set next_to_collection_point.
  ru: из узла {node} ничего не выходит.{hint} Если это пункт сбора, внесите его в список пунктов сбора (collection_points) или отметьте «Примыкает к пункту сбора».
no_such_pad: {en: "Wells name the pad {id}, which is not among the pads.{hint}", ru: "У скважин указан куст {id}, которого нет среди кустов.{hint}"}
no_links:
  en: No segment has from and to, so the pads feed none of them.
  ru: У участков не заданы «Откуда» и «Куда», поэтому кусты с ними не связаны.
