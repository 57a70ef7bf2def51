library_sources += files('error.c', 'fp_guard.c', 'names.c', 'sized.c', 'threads.c')
