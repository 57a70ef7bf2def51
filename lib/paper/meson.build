library_sources += files(
  'charge.c',
  'chunk.c',
  'conditions.c',
  'curved.c',
  'curved_gap.c',
  'curved_mach.c',
  'curved_slope.c',
  'emitter.c',
  'exact.c',
  'factors.c',
  'integrate.c',
  'paper.c',
  'planar.c',
  'reasons.c',
  'sweep.c',
  'threshold.c',
  'trial.c',
)
kernel_sources += files(
  'densities_kernel.c',
  'net_kernel.c',
  'rule_kernel.c',
)
