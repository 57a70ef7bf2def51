library_sources += files('options.c', 'sampling.c', 'solution.c', 'solve.c')
subdir('paper')
subdir('kinetic')
subdir('orbit')
