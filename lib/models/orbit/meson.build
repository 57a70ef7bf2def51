library_sources += files(
  '../../numerics/hull.c', '../../numerics/spline.c',
  'context.c', 'panels.c', 'state.c', 'stream.c')
kernel_sources += files('../../numerics/dense_kernel.c', 'panel_kernel.c')
