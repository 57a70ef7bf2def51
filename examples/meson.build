cli_dep = declare_dependency(
  link_with: static_library('cli', 'cli_options.c', 'cli_output.c', dependencies: sheath_dep),
  include_directories: include_directories('.'),
  dependencies: [sheath_dep, m_dep])

programs = {}
foreach name : ['takamura', 'profile', 'sweep', 'kinetic', 'wall', 'gap']
  if import('fs').exists(name + '.c')
    programs += {name: executable('sheath-' + name, name + '.c', dependencies: cli_dep, install: true)}
  endif
endforeach
subdir('pic')
