library_sources += files(
  'context.c',
  'continuation.c',
  'mesh.c',
  'newton.c',
  'panels.c',
  'refine.c',
  'report.c',
  'solve.c',
  'state.c',
  'maxwellian.c',
  'system.c',
)
kernel_sources += files(
  'panel_kernel.c',
)
