paper_cases = static_library('paper_cases', 'cases.c', 'poisson.c', 'shooting.c',
  dependencies: [support_dep, sheath_dep])

foreach name : ['arguments', 'exact', 'integrate', 'property', 'published', 'sweep', 'values']
  test('paper_' + name, executable('test_paper_' + name, 'test_' + name + '.c',
      link_with: paper_cases, dependencies: [support_dep, sheath_dep]),
    suite: ['paper'] + (name == 'sweep' ? ['threads'] : []), timeout: 300)
endforeach

if get_option('examples')
  test('paper_programs', python, suite: 'paper',
    args: [files('test_programs.py'), programs['takamura'], programs['profile'], programs['sweep']])
  test('paper_stepper_example', stepper_example, suite: 'paper', timeout: 120)
endif
