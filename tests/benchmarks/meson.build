measure = executable('measure', 'arrays.c', 'measure.c', 'solvers.c', 'sweeps.c',
  dependencies: [sheath_dep, m_dep])

benchmark('speed', python,
  args: [files('run.py'), measure] + (get_option('examples') ? [programs['pic']] : []),
  timeout: 900, verbose: true)
