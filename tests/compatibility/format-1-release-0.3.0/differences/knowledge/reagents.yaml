north-7: {name: North-7, dose_g_m3: 20, efficiency_pct: 92, price_per_t: 180000}
