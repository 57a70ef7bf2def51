cli_dep = declare_dependency(
  link_with: static_library('cli', 'programs/cli_options.c', 'programs/cli_output.c',
    'programs/cli_species.c', 'programs/cli_wall_input.c', 'programs/cli_wall_output.c',
    'programs/cli_wall_run.c', 'programs/cli_help.c', 'programs/cli_progress.c',
    'programs/cli_wall_list.c', 'programs/cli_wall_one.c', 'programs/cli_wall_particles.c',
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
cooling_example = executable('leading_edge', 'leading_edge.c', dependencies: [sheath_dep, m_dep])
run_example = executable('check_run', 'check_run.c', dependencies: [sheath_dep, m_dep])
stepper_example = executable('stepper', 'stepper.c',
  dependencies: [sheath_dep, gsl_dep, m_dep])

# The one that is installed is made with the Python package. This one runs from the build.
if is_variable('python_package')
  programs += {'compare': configure_file(input: python_launcher, output: 'sheath-compare',
    configuration: python_places + {
      'bindir_to_folder': python_package['PYTHONPATH'],
      'preamble': 'os.environ["SHEATH_LIBRARY"] = r"""@0@"""'.format(libsheath.full_path())})}
endif

# A manual page is made from its program's --help, so the program must be able to run here.
if get_option('docs') and not meson.is_cross_build() and get_option('b_sanitize') == 'none'
  foreach name, program : programs
    if name == 'compare' and run_command(package_python, '-c', 'import numpy',
                                         check: false).returncode() != 0
      continue
    endif
    custom_target(output: 'sheath-' + name + '.1', capture: true, depends: libsheath,
      command: [find_program('programs/manual.py'), name == 'compare' ? package_python : [], program],
      env: {'PYTHONDONTWRITEBYTECODE': '1'}, install: true, install_dir: get_option('mandir') / 'man1')
  endforeach
endif
