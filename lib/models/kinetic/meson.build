library_sources += files('charge.c', 'model.c', 'population.c', 'velocities.c')
kernel_sources += files('kinetic_kernel.c')
