library_sources += files(
  'context.c',
  'cutoff.c',
  'electrons.c',
  'entrance.c',
  'equations.c',
  'impacts.c',
  'ions.c',
  'iterate.c',
  'layer.c',
  'refusals.c',
  'report.c',
  'response.c',
  'solve.c',
)
kernel_sources += files(
  'flight_kernel.c',
)
