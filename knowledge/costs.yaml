# Your prices for `plan`, all in one currency. None is shipped. A cost in a line's own row wins.
#
#   currency: {en: roubles, ru: руб.}
#   replacement_per_m: {159: 9000, 219: 12000, 219x10: 13500}  # by size, else by outer diameter
#   repair: 400000         # one local repair
#   survey_per_km: 30000   # a wall survey
#   failure: 1500000       # one failure: the repair, the clean-up and the lost oil
replacement_per_m: {}
