project('sheath', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=0.61.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3'])

cc = meson.get_compiler('c')
public_includes = include_directories('include')
project_warnings = cc.get_supported_arguments(
  '-Wshadow', '-Wconversion', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wvla')
add_project_arguments(project_warnings, '-D_POSIX_C_SOURCE=200809L', language: 'c')

m_dep = cc.find_library('m', required: false)
gsl_dep = dependency('gsl', version: '>=2.0', required: false)
if not gsl_dep.found()
  error('GSL 2 was not found. Install libgsl-dev (Debian, Ubuntu) or gsl-devel (Fedora, SUSE).')
endif
openmp_dep = dependency('openmp', required: get_option('openmp'))

subdir('include/sheath')
subdir('lib')
if get_option('examples')
  subdir('examples')
endif
if get_option('tests')
  subdir('tests')
endif
