if python_can_load and get_option('examples')
  test('sheath-compare', python, args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', '-W',
                                        'error', meson.current_source_dir()],
    env: python_env + {'SHEATH_WALL': programs['wall'].full_path(),
                       'SHEATH_COMPARE': meson.project_build_root() / 'examples/sheath-compare'},
    depends: [libsheath, programs['wall']], suite: 'python', timeout: 300)
endif
