manual_dir = get_option('datadir') / 'doc' / 'libsheath'
install_data('../README.md', '../COPYING', install_dir: manual_dir)
install_subdir('.', strip_directory: true, exclude_files: 'meson.build',
  install_dir: manual_dir / 'doc')
