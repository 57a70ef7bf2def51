if not get_option('examples')
  subdir_done()
endif

foreach name, program : programs
  # Python starts too slowly for hundreds of calls, so tests/compare makes them in one process.
  if name != 'compare'
    test('sheath-' + name + ' refusals', python, args: [files('test_refusals.py'), program],
      env: python_env, suite: 'programs', timeout: 120)
  endif
endforeach
test('first example', first_example, suite: 'programs')
test('run example', run_example, suite: 'programs')
test('stepper example', stepper_example, suite: 'programs', timeout: 120)

if python_can_load
  test('sheath-wall output', python, env: python_env,
    args: [files('test_wall_output.py'), programs['wall'], cooling_example], suite: 'slow',
    timeout: 300)
endif
