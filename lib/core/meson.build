library_sources += files(
  'context.c',
  'impacts.c',
  'options.c',
  'problem.c',
  'quantity.c',
  'sampling.c',
  'schottky.c',
  'solution.c',
  'solve.c',
  'species.c',
  'yield.c',
)
