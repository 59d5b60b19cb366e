assuming: {en: "{name}, with: {changes}.", ru: "{name} при условии: {changes}."}
unpaired: {en: "`set` needs one fact for each of `reads`", ru: "в `set` нужно по одному факту на каждый из `reads`"}
then_by: {en: "{first}, then {second}", ru: "{first}, затем {second}"}
fed:
  en: Inhibitor put in upstream counts while it is within reach; only the liquid that lacks it is treated here.
  ru: Ингибитор, поданный выше по потоку, учтён в пределах его действия; здесь обрабатывается лишь жидкость без него.
chosen:
  en: From the direction's plan, which takes the best reagent that fits every segment to be inhibited, and adds up what is put in on each.
  ru: "По плану направления: выбран лучший реагент из подходящих всем ингибируемым участкам, а поданное на каждом из них сложено."
over_spread: {en: "At the less favourable end of the typical values that are assumed.", ru: "При менее благоприятной границе принятых типовых значений."}
diluted: {en: "Raised in steps and assessed at each, with this lowered in proportion: {ratio}.", ru: "Расход повышался ступенями с расчётом на каждой; пропорционально снижался параметр «{ratio}»."}
