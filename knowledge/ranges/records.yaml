records: {tolerance_pct: [0, 20]}
