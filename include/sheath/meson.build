public_headers = files(
  'context.h', 'kinetic.h', 'magnetised.h', 'orbit.h', 'paper.h', 'run.h', 'sheath.h',
  'slab.h', 'solution.h', 'species.h', 'status.h', 'stepper.h', 'sweep.h', 'version.h', 'wall.h')
install_headers(public_headers, 'sheath.f90', subdir: 'sheath')
