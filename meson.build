project('sheath', 'c',
  version: '1.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=0.63.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3',
                    'pkgconfig.relocatable=true'])

cc = meson.get_compiler('c')
public_includes = include_directories('include')
project_warnings = cc.get_supported_arguments(
  '-Wshadow', '-Wconversion', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wvla')
add_project_arguments(project_warnings, '-D_POSIX_C_SOURCE=200809L', language: 'c')

# These undo -ffast-math, -Ofast and their parts, which would give wrong results. They go on each
# target, because only there do they come after CFLAGS and a parent project's arguments.
ieee_args = ['-fno-fast-math']
if cc.get_id() == 'clang'
  ieee_args += cc.get_supported_arguments('-fdenormal-fp-math=ieee', '-Wno-overriding-t-option',
                                          '-Wno-overriding-option')
else
  ieee_args += cc.get_supported_arguments('-fno-allow-store-data-races')
endif
if host_machine.cpu_family() == 'x86'
  # The x87 unit keeps extra bits in its registers, which breaks arithmetic that relies on rounding.
  ieee_args += ['-msse2', '-mfpmath=sse']
endif
# At the link those flags add start-up code that changes the floating-point modes of the whole
# process. Only a later -O cancels -Ofast.
ieee_link_args = ['-fno-fast-math', '-fno-unsafe-math-optimizations', '-O3']
ieee_link_args += cc.get_supported_link_arguments('-mno-daz-ftz')

# The library takes those flags directly, so that they do not pass on to its users. Programs and
# tests get them with m_dep.
libm = cc.find_library('m', required: false)
m_dep = declare_dependency(dependencies: libm, compile_args: ieee_args, link_args: ieee_link_args)

gsl = dependency('gsl', version: '>=2.0', required: false)
if not gsl.found()
  error('GSL 2 was not found. Install libgsl-dev (Debian, Ubuntu) or gsl-devel (Fedora, SUSE).')
endif
# Upstream's libgsl.so leaves CBLAS to its users. With --as-needed, gold and lld would drop it.
keep_cblas_args = cc.get_supported_link_arguments('-Wl,--no-as-needed')
gsl_dep = declare_dependency(dependencies: gsl, link_args: keep_cblas_args)
threads_dep = dependency('threads', required: get_option('openmp'))

# Some tests stand in for functions of the C library, which Apple's linker cannot arrange.
linker_can_wrap = cc.has_link_argument('-Wl,--wrap=unused') and not get_option('b_lto')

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
subdir('lib/bindings/python')
foreach part, folder : {'examples': 'examples', 'tests': 'tests', 'docs': 'doc'}
  if get_option(part)
    subdir(folder)
  endif
endforeach
