foreach name, suite : {'values': 'slab', 'range': 'slow'}
  test('slab ' + name, executable('test_' + name, 'test_' + name + '.c',
    dependencies: [support_dep, sheath_dep]), suite: suite, timeout: 300)
endforeach
