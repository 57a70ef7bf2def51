if not get_option('examples')
  subdir_done()
endif

test('engine', executable('test_engine', 'test_engine.c',
  dependencies: [support_dep, sheath_dep, pic_engine_dep]), suite: 'pic', timeout: 120)

test('pic set-up', executable('test_setup', 'test_setup.c',
  dependencies: [support_dep, sheath_dep, pic_engine_dep]), suite: 'slow', timeout: 600)

test('program', python, args: [files('test_program.py'), programs['pic']],
  suite: 'pic', timeout: 300)

foreach name, tolerance : {
    'no-emission': '0.005', 'emission': '0.005', 'virtual-cathode': '0.005',
    'cylindrical': '0.005', 'spherical': '0.005', 'inverse-sheath': '0.01',
    'source-no-emission': '0.01', 'source-yield': '0.01', 'source-virtual-cathode': '0.01',
    'field': '0.02', 'field-return': '0.02', 'field-virtual-cathode': '0.02',
    'slab': '0.02', 'slab-gas': '0.02', 'slab-emission': '0.02'}
  test('pic ' + name, programs['pic'], args: [name, '--tolerance', tolerance],
    suite: 'slow', timeout: 300)
endforeach
