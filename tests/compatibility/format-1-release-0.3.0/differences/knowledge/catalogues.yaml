steels:
  08ХМФЧА: {yield_mpa: 372, tensile_mpa: 510}
