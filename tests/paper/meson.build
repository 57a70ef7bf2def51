paper_cases = static_library('paper_cases', 'cases.c', 'poisson.c', 'shooting.c',
  dependencies: [support_dep, sheath_dep])

foreach name : ['arguments', 'exact', 'integrate', 'property', 'published', 'sweep', 'values']
  test('paper_' + name, executable('test_paper_' + name, 'test_' + name + '.c',
      link_with: paper_cases, dependencies: [support_dep, sheath_dep]),
    suite: ['paper'] + (name == 'sweep' ? ['threads'] : []), timeout: 300)
endforeach
