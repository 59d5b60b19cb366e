# The currency of the reagents' prices. To use your own prices, name your currency and fill in
# `list`. With a list, a reagent that is not on it has no price, so currencies never mix.
currency: {en: roubles of 1988, ru: руб. в ценах 1988 г.}
# A reagent of your own goes by the name that your dosing sheet gives it.
list: {}  # for example {ik-5m: 180000, corexit-7798: 240000}, per tonne
