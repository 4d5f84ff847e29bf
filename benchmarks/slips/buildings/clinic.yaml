name: Clinic
codes: [asce7-05, aisc360-05]
risk_category: III
plan: {x: 180 ft, y: 70 ft}
center_of_mass: {x: 87 ft, y: 35 ft}
levels:
  - {name: "2", elevation: 11 ft, weight: 1320 kip, live_load: 410 kip}
  - {name: "3", elevation: 24 ft, weight: 1270 kip, live_load: 410 kip}
  - {name: "4", elevation: 37 ft, weight: 1245 kip, live_load: 410 kip}
  - {name: Roof, elevation: 52 ft, weight: 730 kip, live_load: 90 kip}
wind: {speed: 100 mph, exposure: B, frequency: {x: 1.1 Hz, y: 2.1 Hz}}
seismic:
  Ss: 0.36
  S1: 0.115
  site_class: D
  system: {x: steel-intermediate-moment-frame, y: steel-ordinary-concentric-braces}
  period: {x: 0.91 s, y: 0.47 s}
  irregularities: []
snow: {ground: 40 psf, terrain: B, exposure: full, thermal: cold}
snow_drifts:
  - {name: Canopy, type: step, height: 9 ft, length: 45 ft, upper_length: 180 ft}
frames:
  - {name: A, direction: y, position: 0 ft, stiffness: 620 kip/in}
  - {name: B, direction: y, position: 70 ft, stiffness: 310 kip/in}
  - {name: C, direction: y, position: 180 ft, stiffness: 560 kip/in}
  - {name: S, direction: x, position: 0 ft, stiffness: 390 kip/in}
  - {name: N, direction: x, position: 70 ft, stiffness: 280 kip/in}
steel: {method: lrfd, analysis: direct}
area_loads:
  - {name: Floor, use: office, dead: 78 psf, live: 50 psf, partitions: 15 psf}
  - {name: Roof, use: roof, dead: 28 psf, live: 20 psf}
members:
  - {name: B1, section: W21X44, material: A992, length: 30 ft, Lb: 0 ft}
  - {name: B2, section: W18X35, material: A992, length: 28 ft, Lb: 9.33 ft}
  - {name: C1, section: W12X65, material: A992, length: 11 ft}
  - {name: C2, section: W14X68, material: A992, length: 13 ft}
beams:
  - {member: B1, load: Floor, spacing: 10 ft}
  - {member: B2, load: Roof, spacing: 7.5 ft}
columns:
  - {member: C1, line: B-2, top: "2", position: interior}
column_areas:
  - {line: B-2, level: "2", load: Floor, area: 600 ft^2}
  - {line: B-2, level: "3", load: Floor, area: 600 ft^2}
  - {line: B-2, level: "4", load: Floor, area: 600 ft^2}
  - {line: B-2, level: Roof, load: Roof, area: 600 ft^2}
cases:
  - {name: D, type: dead}
  - {name: L, type: live}
  - {name: EX, type: seismic, direction: x}
forces:
  - {member: C2, case: D, P: 142 kip, Mx: 46 kip-ft, My: 9 kip-ft}
  - {member: C2, case: L, P: 71 kip, Mx: 38 kip-ft, My: 7 kip-ft}
drifts:
  - {level: "2", case: EX, displacement: 0.37 in}
  - {level: "3", case: EX, displacement: 0.83 in}
  - {level: "4", case: EX, displacement: 1.21 in}
  - {level: Roof, case: EX, displacement: 1.48 in}
