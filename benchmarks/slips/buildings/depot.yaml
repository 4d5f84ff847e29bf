name: Depot
codes: [asce7-16, aisc360-16]
risk_category: II
plan: {x: 210 ft, y: 96 ft}
diaphragm: flexible
levels:
  - {name: "2", elevation: 14 ft, weight: 1480 kip, live_load: 950 kip}
  - {name: Roof, elevation: 29 ft, weight: 430 kip, live_load: 0 kip}
wind: {speed: 118 mph, exposure: B, ground_elevation: 4300 ft}
seismic:
  Ss: 1.28
  S1: 0.46
  site_class: C
  system: {x: steel-special-moment-frame, y: steel-buckling-restrained-braces}
  rho: 1.3
  irregularities: []
snow: {ground: 20 psf, terrain: C, exposure: full, thermal: heated}
frames:
  - {name: A, direction: y, position: 0 ft, stiffness: 480 kip/in}
  - {name: B, direction: y, position: 90 ft, stiffness: 350 kip/in}
  - {name: C, direction: y, position: 210 ft, stiffness: 480 kip/in}
  - {name: S, direction: x, position: 0 ft, stiffness: 260 kip/in}
  - {name: N, direction: x, position: 96 ft, stiffness: 260 kip/in}
collectors:
  - {name: Drag, level: Roof, direction: y, frame: B, length: 36 ft}
steel: {method: asd, analysis: direct}
area_loads:
  - {name: Floor, use: light-storage, dead: 52 psf, live: 125 psf}
  - {name: Roof, use: roof, dead: 17 psf, live: 20 psf}
members:
  - {name: B1, section: W21X50, material: A992, length: 32 ft, Lb: 0 ft}
  - {name: B2, section: W16X26, material: A992, length: 30 ft, Lb: 7.5 ft}
  - {name: C1, section: W10X49, material: A992, length: 14 ft}
  - {name: C2, section: W12X53, material: A992, length: 29 ft, Ly: 15 ft, Lb: 15 ft}
beams:
  - {member: B1, load: Floor, spacing: 8.5 ft}
  - {member: B2, load: Roof, spacing: 8 ft}
columns:
  - {member: C1, line: B-4, top: "2", position: interior}
column_areas:
  - {line: B-4, level: "2", load: Floor, area: 960 ft^2}
  - {line: B-4, level: Roof, load: Roof, area: 960 ft^2}
cases:
  - {name: D, type: dead}
  - {name: L, type: live}
  - {name: EX, type: seismic, direction: x}
forces:
  - {member: C2, case: D, P: 19 kip, Mx: 37 kip-ft, My: 4 kip-ft}
  - {member: C2, case: L, P: 16 kip, Mx: 49 kip-ft, My: 6 kip-ft}
drifts:
  - {level: "2", case: EX, displacement: 0.44 in}
  - {level: Roof, case: EX, displacement: 0.79 in}
