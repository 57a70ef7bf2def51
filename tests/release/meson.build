# Without today's headers: it sees only the declarations of 1.0.
release_caller = executable('calls', 'calls.c', 'calls_models.c', 'calls_paper.c', 'calls_wall.c',
  'line.c', link_with: libsheath, dependencies: m_dep)

release_programs = []
foreach name, program : get_variable('programs', {})
  release_programs += program
endforeach

foreach model : ['paper', 'kinetic', 'orbit']
  test(model + ' as in 1.0', python,
    args: [files('test_release.py'), model, release_caller, release_programs], env: python_env,
    suite: 'release', timeout: 120)
endforeach
