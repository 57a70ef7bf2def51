library_sources += files(
  'balance.c', 'create.c', 'existence.c', 'outer.c', 'particles.c', 'profile.c', 'search.c')
