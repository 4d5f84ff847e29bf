name: Tower
codes: [asce7-10, aisc360-10]
risk_category: II
plan: {x: 174 ft, y: 105 ft}
levels:
  - {name: "2", elevation: 18 ft, weight: 2150 kip, live_load: 450 kip}
  - {name: "3", elevation: 31.5 ft, weight: 1980 kip, live_load: 450 kip}
  - {name: "4", elevation: 45 ft, weight: 1980 kip, live_load: 450 kip}
  - {name: "5", elevation: 58.5 ft, weight: 1980 kip, live_load: 450 kip}
  - {name: "6", elevation: 72 ft, weight: 1980 kip, live_load: 450 kip}
  - {name: "7", elevation: 85.5 ft, weight: 1980 kip, live_load: 450 kip}
  - {name: "8", elevation: 99 ft, weight: 1910 kip, live_load: 450 kip}
  - {name: "9", elevation: 112.5 ft, weight: 1910 kip, live_load: 450 kip}
  - {name: "10", elevation: 126 ft, weight: 1910 kip, live_load: 450 kip}
  - {name: "11", elevation: 139.5 ft, weight: 1910 kip, live_load: 450 kip}
  - {name: "12", elevation: 153 ft, weight: 1910 kip, live_load: 450 kip}
  - {name: Roof, elevation: 166.5 ft, weight: 1540 kip, live_load: 120 kip}
wind: {speed: 115 mph, exposure: C, frequency: {x: 0.33 Hz, y: 0.62 Hz}, damping: 0.015}
seismic:
  Ss: 0.31
  S1: 0.105
  site_class: D
  system: {x: steel-special-moment-frame, y: steel-special-concentric-braces}
  period: {x: 3.03 s, y: 1.61 s}
  irregularities: []
snow: {ground: 15 psf, terrain: B, exposure: sheltered, thermal: heated}
steel: {method: lrfd, analysis: direct}
area_loads:
  - {name: Floor, use: upper-corridor, dead: 84 psf, live: 80 psf}
  - {name: Roof, use: roof, dead: 32 psf, live: 20 psf}
members:
  - {name: B1, section: W24X62, material: A992, length: 29 ft, Lb: 7.25 ft, Cb: 1.3}
  - {name: C1, section: W14X90, material: A992, length: 13.5 ft}
  - {name: C2, section: W14X132, material: A992, length: 18 ft, Kx: 1.9}
beams:
  - {member: B1, load: Floor, spacing: 11.5 ft, line_load: 0.42 kip/ft}
columns:
  - {member: C1, line: C-3, top: "8", position: interior}
column_areas:
  - {line: C-3, level: "8", load: Floor, area: 870 ft^2}
  - {line: C-3, level: "9", load: Floor, area: 870 ft^2}
  - {line: C-3, level: "10", load: Floor, area: 870 ft^2}
  - {line: C-3, level: "11", load: Floor, area: 870 ft^2}
  - {line: C-3, level: "12", load: Floor, area: 870 ft^2}
  - {line: C-3, level: Roof, load: Roof, area: 870 ft^2}
cases:
  - {name: D, type: dead}
  - {name: L, type: live}
  - {name: EX, type: seismic, direction: x}
forces:
  - {member: C2, case: D, P: 410 kip, Mx: 84 kip-ft, My: 16 kip-ft}
  - {member: C2, case: L, P: 165 kip, Mx: 67 kip-ft, My: 12 kip-ft}
drifts:
  - {level: "2", case: EX, displacement: 0.32 in}
  - {level: "3", case: EX, displacement: 0.61 in}
  - {level: "4", case: EX, displacement: 0.90 in}
  - {level: "5", case: EX, displacement: 1.17 in}
  - {level: "6", case: EX, displacement: 1.43 in}
  - {level: "7", case: EX, displacement: 1.68 in}
  - {level: "8", case: EX, displacement: 1.91 in}
  - {level: "9", case: EX, displacement: 2.12 in}
  - {level: "10", case: EX, displacement: 2.31 in}
  - {level: "11", case: EX, displacement: 2.46 in}
  - {level: "12", case: EX, displacement: 2.58 in}
  - {level: Roof, case: EX, displacement: 2.66 in}
