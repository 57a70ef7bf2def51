library_sources += files(
  'assemble.c',
  'equations.c',
  'expansion.c',
  'matching_point.c',
  'piece.c',
  'planar_profile.c',
  'segment.c',
  'segment_start.c',
  'shooter.c',
  'step_error.c',
  'step_tolerance.c',
  'term.c',
  'walk.c',
)
kernel_sources += files(
  'integral_kernel.c',
)
