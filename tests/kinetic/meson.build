kinetic_support = static_library('kinetic_support', 'check_choice.c', 'check_no_drop.c',
  'check_solution.c',
  'draws.c', 'moments.c', 'sheaths.c', 'oracle/currents.c', 'oracle/field.c',
  'oracle/populations.c', 'oracle/roots.c', 'oracle/states.c', 'oracle/tail.c',
  'oracle/zero.c',
  dependencies: [support_dep, sheath_dep])

foreach name : ['values', 'behaviour', 'particles', 'species', 'shapes', 'box', 'property']
  test('kinetic ' + name, executable('test_' + name, 'test_' + name + '.c',
    link_with: kinetic_support, dependencies: [support_dep, sheath_dep]),
    suite: 'kinetic', timeout: 120)
endforeach

if get_option('examples')
  test('sheath-kinetic', python,
    args: [files('test_program.py'), programs['kinetic']], suite: 'kinetic')
endif
