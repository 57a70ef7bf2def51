test('generated files', python, args: files('test_generated.py'), env: python_env, suite: 'docs')
