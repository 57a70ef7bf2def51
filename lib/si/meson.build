library_sources += files(
  'array.c',
  'cautions.c',
  'derivatives.c',
  'edge_density.c',
  'inputs.c',
  'ion_flux.c',
  'orbits.c',
  'planar.c',
  'profile.c',
  'results.c',
  'scaling.c',
  'wall.c',
)
