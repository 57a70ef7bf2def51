foreach name, suite : {'limits': 'magnetised', 'behaviour': 'magnetised', 'published': 'slow'}
  test('magnetised ' + name, executable('test_' + name, 'test_' + name + '.c',
    dependencies: [support_dep, name == 'limits' ? sheath_internal_dep : sheath_dep]),
    suite: suite, timeout: 300)
endforeach
