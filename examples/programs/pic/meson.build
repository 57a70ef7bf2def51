# The particle engine, which does not use the library.
pic_engine_dep = declare_dependency(
  link_with: static_library('pic', 'grid.c', 'sampler.c', 'species.c', 'simulation.c',
    dependencies: m_dep),
  include_directories: include_directories('.'),
  dependencies: m_dep)

programs += {'pic': executable('sheath-pic', 'main.c', 'cases.c', 'boundaries.c',
  dependencies: [cli_dep, pic_engine_dep], install: true, install_rpath: program_rpath)}
