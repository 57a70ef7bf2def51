manual_dir = get_option('datadir') / 'doc' / 'libsheath'
install_data('../README.md', '../COPYING', install_dir: manual_dir)
install_subdir('.', strip_directory: true, exclude_files: 'meson.build',
  install_dir: manual_dir / 'doc')
# The programs that the manual links to.
install_data('../examples/first.c', '../examples/check_run.c', '../examples/leading_edge.c',
  install_dir: manual_dir / 'examples')
install_data('../examples/languages/leading_edge.py',
  install_dir: manual_dir / 'examples/languages')
