test('generated files', python, args: files('test_generated.py'), env: python_env, suite: 'docs')
test('links', python, args: files('test_links.py'), env: python_env, suite: 'docs')

# Snippets are linked as a user links them: to a shared library without a sanitizer.
if get_option('default_library') != 'static' and get_option('b_sanitize') == 'none'
  test('snippets', python, args: [files('test_snippets.py'), libsheath], env: python_env,
    suite: 'docs', timeout: 300)
endif
