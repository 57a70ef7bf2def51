library_sources += files(
  'context.c',
  'options.c',
  'problem.c',
  'sampling.c',
  'solution.c',
  'solve.c',
  'species.c',
  'yield.c',
)
