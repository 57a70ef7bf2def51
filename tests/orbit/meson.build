orbit_support = static_library('orbit_support', 'cases.c', 'draws.c', 'oracle.c',
  dependencies: [support_dep, sheath_dep])

foreach name : ['accuracy', 'arguments', 'currents', 'diodes', 'gaps', 'jobs', 'limits', 'parts',
                'property', 'published']
  test('orbit ' + name, executable('test_' + name, 'test_' + name + '.c',
    link_with: orbit_support,
    dependencies: [support_dep, name == 'parts' ? sheath_internal_dep : sheath_dep]),
    suite: 'orbit', timeout: 180)
endforeach

test('gap property', executable('test_gap_property', 'test_gap_property.c', 'gap_oracle.c',
  dependencies: [support_dep, sheath_internal_dep]), suite: 'orbit', timeout: 180)

if get_option('examples')
  test('sheath-gap', python, args: [files('test_program.py'), programs['gap']], suite: 'orbit')
  test('orbit existence', python, args: [files('test_existence.py'), programs['gap']],
    suite: ['orbit', 'slow'], timeout: 120)
endif
