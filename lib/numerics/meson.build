library_sources += files('curve.c', 'hermite.c', 'march.c', 'root.c', 'search.c', 'simd.c')
kernel_sources += files('curve_kernel.c', 'within_kernel.c')
