library_sources += files(
  'continuation.c',
  'curve.c',
  'hermite.c',
  'hull.c',
  'march.c',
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
