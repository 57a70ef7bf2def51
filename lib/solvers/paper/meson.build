library_sources += files('curved.c', 'curved_search.c', 'exact.c', 'integrate.c', 'planar.c',
  'reasons.c', 'trial.c')
