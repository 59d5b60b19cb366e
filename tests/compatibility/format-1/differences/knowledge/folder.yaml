format: 1
complete: no
