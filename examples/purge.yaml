# The worked example of Volovetskyi and Shchyrba. The section and the flags are synthetic.
format: 1
gas_lines:
  - id: narizhnianske
    length_m: 19360
    inner_diameter_mm: 114
    pressure_before_mpa: 9.0
    pressure_after_mpa: 0.5
    purge_pressure_mpa: 12.0
    critical_pressure_mpa: 10.0
    temperature_start_c: 48
    temperature_end_c: 10
    subcritical_time_s: 120
    critical_time_s: 1800
    section_length_m: 4000
    many_fittings: yes
    liquid_at_low_point: yes
    hydrates: yes
