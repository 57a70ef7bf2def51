library_sources += files(
  'anderson.c',
  'continuation.c',
  'curve.c',
  'gauss.c',
  'hermite.c',
  'hull.c',
  'march.c',
  'newton.c',
  'rising.c',
  'root.c',
  'search.c',
  'simd.c',
  'spline.c',
  'turn.c',
)
kernel_sources += files(
  'curve_kernel.c',
  'dense_kernel.c',
  'within_kernel.c',
)
