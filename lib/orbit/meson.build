library_sources += files(
  'context.c',
  'follow.c',
  'mesh.c',
  'newton.c',
  'panels.c',
  'refine.c',
  'report.c',
  'solve.c',
  'state.c',
  'stream.c',
  'system.c',
)
kernel_sources += files(
  'panel_kernel.c',
)
