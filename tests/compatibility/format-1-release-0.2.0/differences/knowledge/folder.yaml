# This folder holds only your differences from the shipped rules, so upgrades reach the rest.
# `release` is the one that they were written against; leave it as it is.
format: 1
release: 0.2.0
complete: no
