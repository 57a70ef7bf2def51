check_dep = dependency('check')

# Every Check test runs inside the strict host of support/main.c.
support_dep = declare_dependency(
  link_with: static_library('support', 'support/main.c', 'support/random.c',
    dependencies: [check_dep, gsl_dep, sheath_dep]),
  include_directories: include_directories('.'),
  dependencies: [check_dep, gsl_dep, m_dep])

foreach folder : ['core', 'paper', 'kinetic', 'si', 'orbit', 'pic']
  subdir(folder)
endforeach
