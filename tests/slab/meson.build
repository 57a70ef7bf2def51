foreach name, suite : {'values': 'slab', 'jacobian': 'slab', 'range': 'slow'}
  test('slab ' + name, executable('test_' + name, 'test_' + name + '.c',
    dependencies: [support_dep, name == 'jacobian' ? sheath_internal_dep : sheath_dep]),
    suite: suite, timeout: 300)
endforeach
