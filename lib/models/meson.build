library_sources += files('context.c')
subdir('paper')
subdir('kinetic')
subdir('orbit')
