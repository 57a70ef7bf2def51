# Each folder adds to these. A kernel source is compiled once for each instruction set.
library_sources = []
kernel_sources = []
foreach folder : ['base', 'numerics', 'core', 'shooting', 'galerkin', 'paper', 'kinetic', 'orbit',
                  'magnetised', 'slab', 'si']
  subdir(folder)
endforeach

internal_includes = [public_includes, include_directories('.')]

# Neither addition changes a value. The library never reads errno and masks traps while it runs.
math_args = ieee_args + cc.get_supported_arguments('-fno-math-errno', '-fno-trapping-math')
# gcc clears and copies small structs with string instructions, which are slow to start.
math_args += cc.get_supported_arguments('-mstringop-strategy=libcall')
kernel_args = math_args + cc.get_supported_arguments('-fopenmp-simd', '-ffp-contract=fast')
if cc.get_id() == 'clang'
  # It warns of each loop that it leaves scalar, as it must under a sanitizer.
  kernel_args += '-Wno-pass-failed'
endif

instruction_sets = {'portable': []}
if host_machine.cpu_family() == 'x86_64'
  instruction_sets += {
    'avx2': ['-mavx2', '-mfma'],
    'avx512': ['-mavx2', '-mfma', '-mavx512f', '-mavx512dq', '-mavx512vl',
               '-mprefer-vector-width=512'],
  }
endif

kernel_objects = []
foreach name, flags : instruction_sets
  kernels = static_library('kernels_' + name, kernel_sources,
    c_args: kernel_args + flags + ['-DSHI_KERNEL_SUFFIX=_' + name],
    include_directories: internal_includes,
    gnu_symbol_visibility: 'hidden',
    pic: true)
  kernel_objects += kernels.extract_all_objects(recursive: false)
endforeach

library_link_args = ieee_link_args
if host_machine.system() != 'darwin'
  library_link_args += '-Wl,--version-script=' + meson.current_source_dir() / 'sheath.map'
endif
if threads_dep.found()
  # A thread that begins after its call has returned runs a few instructions, even after dlclose.
  library_link_args += cc.get_supported_link_arguments('-Wl,-z,nodelete')
endif
library_dependencies = [gsl_dep, libm, threads_dep]
libsheath = library('sheath', library_sources,
  objects: kernel_objects,
  c_args: [math_args, '-DSHI_THREADS=@0@'.format(threads_dep.found().to_int())],
  include_directories: internal_includes,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  link_args: library_link_args,
  link_depends: 'sheath.map',
  version: meson.project_version(),
  install: true)

sheath_dep = declare_dependency(link_with: libsheath, include_directories: public_includes,
  variables: {'fortran_source': meson.project_source_root() / 'include/sheath/sheath.f90'})
meson.override_dependency('sheath', sheath_dep)

# For tests of the library's insides.
libsheath_internal = static_library('sheath_internal',
  objects: libsheath.extract_all_objects(recursive: true), build_by_default: false)
sheath_internal_dep = declare_dependency(
  link_with: libsheath_internal,
  include_directories: internal_includes,
  dependencies: library_dependencies)

import('pkgconfig').generate(libsheath,
  description: 'The plasma sheath at an electron-emitting wall',
  variables: {'fortran_source': '${includedir}/sheath/sheath.f90'})
subdir('bindings/cmake')
