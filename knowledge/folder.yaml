# A complete folder stands alone. Without this file, or with `complete: no`, a folder holds only
# its differences from the shipped rules. `release` is the one that the folder was made from, which
# `rules upgrade` needs; leave it as it is.
format: 1
release: 0.3.0
complete: yes
