# Each makes builds of its own, so they start first.
foreach name : ['clone', 'tarball', 'dependencies', 'flags']
  test(name, python, args: files('test_' + name + '.py'), env: python_env, suite: 'install',
    priority: 1, timeout: 900)
endforeach
