# The files for CMake's find_package(sheath). Making them needs no CMake.
values = configuration_data({
  'VERSION': meson.project_version(),
  'MAJOR': meson.project_version().split('.')[0],
  'POINTER_SIZE': cc.sizeof('void *'),
  'INCLUDEDIR': '${_sheath_libdir}' / way_to_prefix['libdir'] / get_option('includedir'),
  'KEEP_CBLAS_FLAG': ' '.join(keep_cblas_args),
  'THREADS_FLAG': threads_dep.found() ? '-pthread' : '',
  'SHARED': get_option('default_library') != 'static' ? 'TRUE' : 'FALSE',
  'STATIC': get_option('default_library') != 'shared' ? 'TRUE' : 'FALSE',
  'SHARED_FILE': import('fs').name(libsheath.full_path()),
})
foreach name : ['sheath-config.cmake', 'sheath-config-version.cmake']
  configure_file(input: name + '.in', output: name, configuration: values, format: 'cmake@',
    install_dir: get_option('libdir') / 'cmake' / 'sheath')
endforeach
