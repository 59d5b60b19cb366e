steels: {yield_mpa: [100, 1000], tensile_mpa: [200, 1500]}
actions: {gravity: [1, 100]}
