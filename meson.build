project('sheath', 'c',
  version: '1.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=0.63.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3',
                    'pkgconfig.relocatable=true'])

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
threads_dep = dependency('threads', required: get_option('openmp'))

# The way up from these folders to the prefix, so that an installation can be moved.
way_to_prefix = {}
foreach name : ['bindir', 'libdir']
  steps = []
  foreach step : get_option(name).split('/')
    steps += '..'
  endforeach
  # A folder outside the prefix is absolute, and stays so.
  way_to_prefix += {name: get_option(name).startswith('/') ? get_option('prefix') : '/'.join(steps)}
endforeach

subdir('include/sheath')
subdir('lib')

# A project that embeds this one gets only the library.
if meson.is_subproject()
  subdir_done()
endif
foreach part, folder : {'examples': 'examples', 'tests': 'tests', 'docs': 'doc'}
  if get_option(part)
    subdir(folder)
  endif
endforeach
