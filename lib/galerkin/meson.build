library_sources += files(
  'electrons.c',
  'poisson.c',
  'report.c',
)
