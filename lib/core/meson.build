library_sources += files(
  'context.c',
  'options.c',
  'sampling.c',
  'solution.c',
  'solve.c',
)
