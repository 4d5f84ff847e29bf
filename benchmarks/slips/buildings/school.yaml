name: School
codes: [asce7-22, aisc360-22]
risk_category: III
plan: {x: 150 ft, y: 64 ft}
center_of_mass: {x: 76 ft, y: 32 ft}
levels:
  - {name: "2", elevation: 16 ft, weight: 940 kip, live_load: 260 kip}
  - {name: "3", elevation: 30 ft, weight: 905 kip, live_load: 260 kip}
  - {name: Roof, elevation: 44 ft, weight: 520 kip, live_load: 70 kip}
wind:
  speed: 118 mph
  exposure: C
  parapet: 3.5 ft
  topography: {shape: escarpment, H: 70 ft, Lh: 220 ft, x: 160 ft}
rooftop:
  - {name: RTU, size_x: 26 ft, size_y: 11 ft, height: 9 ft}
seismic:
  SMS: 0.93
  SM1: 0.51
  S1: 0.24
  site_class: CD
  system: {x: steel-special-moment-frame, y: steel-special-concentric-braces}
  period: {x: 0.74 s, y: 0.39 s}
  irregularities: []
snow: {ground: 58 psf, Ce: 1.0, Ct: 1.14, W2: 0.45}
snow_drifts:
  - {name: Parapet, type: parapet, height: 3.5 ft, length: 150 ft}
frames:
  - {name: A, direction: y, position: 0 ft, stiffness: 700 kip/in}
  - {name: B, direction: y, position: 150 ft, stiffness: 620 kip/in}
  - {name: S, direction: x, position: 0 ft, stiffness: 310 kip/in}
  - {name: N, direction: x, position: 64 ft, stiffness: 310 kip/in}
steel: {method: lrfd, analysis: direct}
area_loads:
  - {name: Floor, use: classroom, dead: 71 psf, live: 40 psf}
  - {name: Roof, use: roof, dead: 26 psf, live: 20 psf}
members:
  - {name: B1, section: W18X40, material: A992, length: 32 ft, Lb: 0 ft}
  - {name: B2, section: W18X35, material: A992, length: 32 ft, Lb: 8 ft}
  - {name: C1, section: W10X49, material: A992, length: 16 ft}
  - {name: C2, section: W14X61, material: A992, length: 16 ft}
beams:
  - {member: B1, load: Floor, spacing: 10 ft}
  - {member: B2, load: Roof, spacing: 7.5 ft}
columns:
  - {member: C1, line: B-3, top: "2", position: exterior}
column_areas:
  - {line: B-3, level: "2", load: Floor, area: 480 ft^2}
  - {line: B-3, level: "3", load: Floor, area: 480 ft^2}
  - {line: B-3, level: Roof, load: Roof, area: 480 ft^2}
cases:
  - {name: D, type: dead}
  - {name: L, type: live}
  - {name: EX, type: seismic, direction: x}
forces:
  - {member: C2, case: D, P: 96 kip, Mx: 41 kip-ft, My: 11 kip-ft}
  - {member: C2, case: L, P: 38 kip, Mx: 29 kip-ft, My: 8 kip-ft}
drifts:
  - {level: "2", case: EX, displacement: 0.41 in}
  - {level: "3", case: EX, displacement: 0.76 in}
  - {level: Roof, case: EX, displacement: 0.97 in}
