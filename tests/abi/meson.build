# In the guest suite, so that it also runs under the sanitizers.
test('struct sizes', executable('test_sizes', 'test_sizes.c',
  dependencies: [support_dep, sheath_dep]), suite: 'guest')

foreach name, arguments : {'baseline': [], 'objects': libsheath_internal, 'layers': [],
                           'circles': libsheath_internal}
  test(name, python, args: [files('test_' + name + '.py'), arguments], env: python_env,
    suite: 'abi', timeout: 300)
endforeach
