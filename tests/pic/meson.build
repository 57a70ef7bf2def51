if not get_option('examples')
  subdir_done()
endif

test('engine', executable('test_engine', 'test_engine.c',
  dependencies: [support_dep, sheath_dep, pic_engine_dep]), suite: 'pic', timeout: 120)

test('program', python, args: [files('test_program.py'), programs['pic']],
  suite: 'pic', timeout: 300)

foreach name : ['no-emission', 'emission', 'virtual-cathode', 'cylindrical', 'spherical']
  test('pic ' + name, programs['pic'], args: [name, '--tolerance', '0.005'],
    suite: 'slow', timeout: 300)
endforeach
