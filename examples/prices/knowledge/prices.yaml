# Synthetic reagent prices for examples/exports, per tonne. With them `plan` weighs inhibition.
currency: {en: roubles, ru: руб.}
list: {ik-5m: 210000, snpkh-6301: 240000, snpkh-1003: 190000, corexit-7798: 330000, corexit-7755: 350000}
