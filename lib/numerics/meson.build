library_sources += files('curve.c', 'root.c', 'simd.c')
kernel_sources += files('curve_kernel.c', 'within_kernel.c')
