library_sources += files('chunk.c', 'sweep.c', 'threshold.c')
