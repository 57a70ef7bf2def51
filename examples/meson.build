cli_dep = declare_dependency(
  link_with: static_library('cli', 'programs/cli_options.c', 'programs/cli_output.c',
    'programs/cli_species.c', 'programs/cli_wall_input.c', 'programs/cli_wall_output.c',
    'programs/cli_wall_run.c',
    dependencies: [sheath_dep, m_dep]),
  include_directories: include_directories('programs'),
  dependencies: [sheath_dep, m_dep])

# Installed programs find the library under any prefix.
program_folder = host_machine.system() == 'darwin' ? '@loader_path' : '$ORIGIN'
program_rpath = program_folder / way_to_prefix['bindir'] / get_option('libdir')

programs = {}
foreach name : ['takamura', 'profile', 'sweep', 'kinetic', 'wall', 'gap']
  programs += {name: executable('sheath-' + name, 'programs' / name + '.c',
    dependencies: cli_dep, install: true, install_rpath: program_rpath)}
endforeach
subdir('programs/pic')

first_example = executable('first', 'first.c', dependencies: [sheath_dep, m_dep])
stepper_example = executable('stepper', 'stepper.c',
  dependencies: [sheath_dep, gsl_dep, m_dep])

# The one that is installed is made with the Python package. This one runs from the build.
if is_variable('python_package')
  programs += {'compare': configure_file(input: python_launcher, output: 'sheath-compare',
    configuration: python_places + {
      'bindir_to_folder': python_package['PYTHONPATH'],
      'preamble': 'os.environ["SHEATH_LIBRARY"] = r"""@0@"""'.format(libsheath.full_path())})}
endif
