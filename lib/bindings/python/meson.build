# The package is pure Python, and loads the shared library. Installing it needs no NumPy.
python_option = get_option('python').require(get_option('default_library') != 'static',
  error_message: 'The Python package needs the shared library')
if python_option.disabled()
  subdir_done()
endif

# The first Python that has NumPy, or else the first that is new enough.
foreach trial : ['import numpy', '']
  foreach name : ['python3', '/usr/bin/python3']
    candidate = find_program(name, required: false, native: true)
    if candidate.found() and not is_variable('package_python')
      if run_command(candidate, '-c', 'from typing import ParamSpec;' + trial,
                     check: false).returncode() == 0
        package_python = candidate
      endif
    endif
  endforeach
endforeach
if not python_option.require(is_variable('package_python'),
                             error_message: 'The Python package needs Python 3.10').allowed()
  subdir_done()
endif

python_places = {}
foreach line : run_command(package_python, files('locate.py'), get_option('prefix'),
                           get_option('libdir'), get_option('bindir'), get_option('python_dir'),
                           check: true).stdout().strip().split('\n')
  key = line.split('=')[0]
  python_places += {key: line.replace(key + '=', '')}
endforeach
summary('Python package', get_option('prefix') / python_places['folder'] / 'sheath')

install_subdir('sheath', install_dir: python_places['folder'],
  exclude_directories: ['__pycache__', 'verify/__pycache__'])
configure_file(input: 'libdir.txt.in', output: 'libdir.txt', configuration: python_places,
  install_dir: python_places['folder'] / 'sheath')

python_launcher = files('sheath-compare.in')
if get_option('examples')
  configure_file(input: python_launcher, output: 'sheath-compare',
    configuration: python_places + {'preamble': ''},
    install_dir: get_option('bindir'), install_mode: 'rwxr-xr-x')
endif

# With these, Python imports the package from the source and loads the library that was built.
python_package = {'PYTHONPATH': meson.current_source_dir(), 'SHEATH_LIBRARY': libsheath.full_path()}
meson.add_devenv({'PYTHONPATH': python_package['PYTHONPATH']}, method: 'prepend')
meson.add_devenv({'SHEATH_LIBRARY': python_package['SHEATH_LIBRARY']})
