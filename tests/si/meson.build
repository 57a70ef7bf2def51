foreach name : ['compare', 'planar', 'species', 'derivatives', 'cautions', 'array', 'orbits',
                'run_setup', 'states']
  test('SI ' + name, executable('test_' + name, 'test_' + name + '.c',
    dependencies: [support_dep, sheath_dep]), suite: name == 'array' ? ['si', 'threads'] : 'si',
    timeout: 300)
endforeach

if linker_can_wrap
  test('SI allocation', executable('test_allocation', 'test_allocation.c',
    link_args: '-Wl,--wrap=malloc,--wrap=calloc',
    dependencies: [sheath_internal_dep, support_dep]), suite: 'si')
endif

if get_option('examples')
  test('sheath-wall', python,
    args: [files('test_program.py'), programs['wall']], suite: 'si')
endif
