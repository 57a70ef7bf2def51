foreach name : ['numerics']
  test(name, executable('test_' + name, 'test_' + name + '.c',
    dependencies: [support_dep, sheath_internal_dep]), suite: 'numerics')
endforeach
