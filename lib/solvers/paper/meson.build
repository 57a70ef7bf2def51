library_sources += files('curved.c', 'curved_gap.c', 'curved_mach.c', 'curved_slope.c', 'exact.c',
  'integrate.c', 'planar.c', 'reasons.c', 'trial.c')
