release_programs = []
foreach name, program : get_variable('programs', {})
  if name != 'compare' or python_can_load
    release_programs += program
  endif
endforeach

foreach minor : ['0', '1']
  # Without today's headers: it sees only that release's declarations.
  caller = executable('calls_1_' + minor, 'calls.c', 'calls_1_1.c', 'calls_models.c',
    'calls_paper.c', 'calls_wall.c', 'line.c',
    c_args: '-DRELEASE_MINOR=' + minor, link_with: libsheath, dependencies: m_dep)
  foreach model : ['paper', 'kinetic', 'orbit']
    test(model + ' as in 1.' + minor, python,
      args: [files('test_release.py'), '1.' + minor, model, caller, release_programs],
      env: python_env, suite: 'release', timeout: 120)
  endforeach
endforeach

if python_can_load
  test('pickles of 1.1', python, args: files('test_pickles.py'), env: python_env,
    depends: libsheath, suite: 'release')
endif
