measuring_dep = declare_dependency(dependencies: [support_dep, sheath_dep],
  link_with: static_library('measuring', 'measure.c', dependencies: [support_dep, sheath_dep]))

measure = executable('measure', 'arrays.c', 'main.c', 'solvers.c', 'sweeps.c', 'walls.c',
  dependencies: measuring_dep)

benchmark('speed', python,
  args: [files('run.py'), measure] + (get_option('examples') ? [programs['pic']] : []),
  timeout: 900, verbose: true)

benchmark('jobs', executable('jobs', 'jobs.c', 'measure.c',
  dependencies: [support_dep, sheath_internal_dep]),
  timeout: 10800, verbose: true)

benchmark('curves', executable('curves', 'curves.c', dependencies: measuring_dep),
  timeout: 900, verbose: true)

benchmark('galerkin', executable('galerkin', 'galerkin.c', 'measure.c',
  dependencies: [support_dep, sheath_internal_dep]), timeout: 3600, verbose: true)
