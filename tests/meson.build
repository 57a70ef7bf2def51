check_dep = dependency('check', method: 'pkg-config', required: false, allow_fallback: false)
if not check_dep.found() and find_program('cmake', required: false).found()
  cmake = import('cmake')
  check_options = cmake.subproject_options()
  check_options.add_cmake_defines({'BUILD_TESTING': false})
  check_options.set_install(false)
  check_options.set_override_option('werror', 'false')
  check_project = cmake.subproject('check', options: check_options, required: false)
  if check_project.found()
    check_dep = check_project.dependency('check')
  endif
endif
if not check_dep.found()
  error('The tests need Check. Install check (Debian, Ubuntu) or check-devel (Fedora, SUSE), ' +
        'or pass -Dtests=false.')
endif

# The system's own comes first, because that is where its packages put NumPy.
python = find_program('/usr/bin/python3', 'python3')
bindings = meson.project_source_root() / 'lib' / 'bindings'
python_env = {
  'PYTHONPATH': ':'.join(meson.current_source_dir() / 'support', bindings / 'generator',
                         bindings / 'python'),
  'SHEATH_LIBRARY': libsheath.full_path(),
  'PYTHONDONTWRITEBYTECODE': '1',
}
# Python itself is built for this machine, and without a sanitizer.
python_can_load = (is_variable('python_package') and get_option('b_sanitize') == 'none' and
                   not meson.is_cross_build())

# Every Check test runs inside the strict host of support/main.c.
support_dep = declare_dependency(
  link_with: static_library('support', 'support/main.c', 'support/random.c',
    'support/reading.c', 'support/solving.c', 'support/wall_jobs.c',
    dependencies: [check_dep, gsl_dep, m_dep, sheath_dep]),
  include_directories: include_directories('.'),
  dependencies: [check_dep, gsl_dep, m_dep])

foreach folder : ['numerics', 'paper', 'kinetic', 'si', 'orbit', 'magnetised', 'slab', 'pic',
                  'benchmarks', 'guest', 'abi', 'install', 'programs', 'docs', 'release',
                  'python', 'compare']
  subdir(folder)
endforeach
