library_sources += files('assemble.c', 'leg.c', 'leg_start.c', 'options.c', 'planar_profile.c',
  'sampling.c', 'shooter.c', 'solution.c', 'solve.c')
subdir('paper')
subdir('kinetic')
subdir('orbit')
