library_sources += files(
  'follow.c', 'mesh.c', 'newton.c', 'refine.c', 'report.c', 'solve.c', 'system.c')
