library_sources += files(
  'assemble.c',
  'equations.c',
  'matching_point.c',
  'planar_profile.c',
  'segment.c',
  'segment_start.c',
  'shooter.c',
  'step_error.c',
  'step_tolerance.c',
)
