# Compiled without linking, so that each test picks the shared library or its objects.
jobs = static_library('jobs', 'jobs.c', 'probes.c', 'run.c',
  dependencies: [support_dep.partial_dependency(includes: true, compile_args: true), check_dep],
  include_directories: public_includes)
guest_dep = declare_dependency(link_with: jobs, dependencies: [support_dep, sheath_dep])

guest_tests = {
  'messages': {},
  'steppers': {},
  'subnormal': {},
  'threads': {'suite': 'threads', 'needs': dependency('threads'),
              'c_args': '-DSANITIZED=@0@'.format((get_option('b_sanitize') != 'none').to_int())},
}
if cc.has_function('feenableexcept', dependencies: m_dep)
  guest_tests += {'floating_point': {}}
endif
if threads_dep.found() and cc.has_function('pthread_setattr_default_np', dependencies: threads_dep)
  guest_tests += {'started_threads': {'suite': 'threads', 'needs': threads_dep}}
endif
openmp_dep = dependency('openmp', required: false)
if openmp_dep.found()
  guest_tests += {'openmp': {'suite': 'threads', 'needs': openmp_dep}}
endif
foreach name, details : guest_tests
  test(name, executable('test_' + name, 'test_' + name + '.c', c_args: details.get('c_args', []),
      dependencies: [guest_dep, details.get('needs', [])]),
    suite: ['guest', details.get('suite', [])], timeout: 300)
endforeach

test('locale', find_program('with_comma_locale.sh'),
  args: executable('test_locale', 'test_locale.c', dependencies: guest_dep),
  suite: 'guest', timeout: 120)

wrap = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free'
if linker_can_wrap
  if threads_dep.found()
    test('late_threads', executable('test_late_threads', 'test_late_threads.c',
        link_args: '-Wl,--wrap=pthread_create', dependencies: [sheath_internal_dep, support_dep]),
      suite: ['guest', 'threads'], timeout: 60)
  endif
  test('allocation', executable('test_allocation', 'test_allocation.c', link_args: wrap,
      link_with: jobs, dependencies: [sheath_internal_dep, support_dep]),
    suite: 'guest', timeout: 300, priority: 1)
endif
