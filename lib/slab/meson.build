library_sources += files(
  'arm.c',
  'context.c',
  'energies.c',
  'equations.c',
  'guess.c',
  'mesh.c',
  'report.c',
  'solve.c',
  'start.c',
)
kernel_sources += files(
  'changes_kernel.c',
  'sweep_kernel.c',
)
