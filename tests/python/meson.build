if python_can_load
  test('package', python, args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', '-W', 'error',
                                 meson.current_source_dir()],
    env: python_env, depends: libsheath, suite: 'python', timeout: 300)
  benchmark('python', python, args: files('benchmark.py'), env: python_env, depends: libsheath,
    timeout: 300, verbose: true)
endif
