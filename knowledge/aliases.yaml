# More column headers, by fact name. They add to a fact's own name, labels and `aliases`.
# `id` lists the headers of the column that names the items, the likeliest first; a kind's own
# label (Segment, Скважина) comes straight after the first.
id: [id, name, название, наименование, название участка, наименование участка, segment id,
     segment name, line, pipeline, трубопровод, идентификатор, код, номер участка, № участка,
     номер скважины, № скважины, № скв, скв, № уч, номер куста, № куста, номер, number, "no", "№", № п/п]
