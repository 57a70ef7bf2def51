library_sources += files(
  'balance.c',
  'charge.c',
  'create.c',
  'existence.c',
  'model.c',
  'outer.c',
  'particles.c',
  'population.c',
  'profile.c',
  'search.c',
  'velocities.c',
)
kernel_sources += files(
  'kinetic_kernel.c',
)
