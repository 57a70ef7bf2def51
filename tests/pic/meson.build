if not get_option('examples')
  subdir_done()
endif

test('engine', executable('test_engine', 'test_engine.c',
  dependencies: [support_dep, sheath_dep, pic_engine_dep]), suite: 'pic', timeout: 120)
