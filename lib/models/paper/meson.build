library_sources += files('charge.c', 'conditions.c', 'emitter.c', 'factors.c', 'paper.c')
kernel_sources += files('densities_kernel.c', 'net_kernel.c', 'rule_kernel.c')
