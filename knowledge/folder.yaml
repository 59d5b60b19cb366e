# A complete folder stands alone. Without this file, or with `complete: no`, a folder holds only
# its differences from the shipped rules.
format: 1
complete: yes
