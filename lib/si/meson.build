library_sources += files('inputs.c', 'orbits.c', 'planar.c', 'results.c', 'wall.c')
