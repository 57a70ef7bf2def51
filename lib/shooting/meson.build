library_sources += files(
  'assemble.c',
  'segment.c',
  'segment_start.c',
  'planar_profile.c',
  'shooter.c',
)
