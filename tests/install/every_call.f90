! Calls every function through the Fortran module, and checks identities that an argument passed
! in the wrong way would break. It is built with floating-point traps on.
module callbacks
  use sheath
  implicit none
contains
  integer(c_int) function count_points(done, total, user) bind(c)
    integer(c_size_t), value :: done, total
    type(c_ptr), value :: user
    integer(c_size_t), pointer :: heard(:)
    call c_f_pointer(user, heard, [2])
    heard = [done, total]
    count_points = 0
  end function
end module

program every_call
  use sheath
  use callbacks
  implicit none
  integer(c_size_t), parameter :: one = 1, two = 2
  real(c_double), parameter :: charge = 1.602176634d-19, permittivity = 8.8541878128d-12
  type(sheath_error) :: error
  type(sheath_summary) :: summary
  type(c_ptr) :: context, solution

  call expect(sheath_string(sheath_status_name(SHEATH_NOT_CONVERGED)) == 'not_converged', 'status')
  call expect(sheath_string(sheath_reason_name(SHEATH_REASON_BELOW_BOHM)) == 'below_bohm', 'reason')
  call expect(index(sheath_string(sheath_version()), '1.') == 1, 'version')
  call expect(len(sheath_string(sheath_simd_name())) >= 4, 'instruction set')
  call expect(sheath_paper_create(sheath_paper_params(temperature_ratio=-1), context, error) &
              == SHEATH_BAD_ARGUMENT, 'refusal')
  call expect(index(sheath_message(error), 'temperature_ratio = -1') == 1, 'message')
  call paper()
  call kinetic()
  call orbit()
  call field()
  call slab()
  call wall()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop 'wrong ' // what // '; last message: ' // sheath_message(error)
  end subroutine

  subroutine ok(status)
    integer(c_int), intent(in) :: status
    call expect(status == SHEATH_OK, 'status')
  end subroutine

  subroutine near(actual, expected, what)
    real(c_double), intent(in) :: actual, expected
    character(*), intent(in) :: what
    call expect(abs(actual - expected) <= 1d-6 * abs(expected), what)
  end subroutine

  subroutine solve()
    call ok(sheath_solve(context, solution=solution))
    call sheath_context_free(context)
    context = sheath_solution_context(solution)
    call ok(sheath_solution_summary(solution, summary, error))
  end subroutine

  subroutine paper()
    type(sheath_currents) :: currents
    type(sheath_conditions) :: conditions
    type(sheath_trial) :: trial
    type(sheath_residual) :: residual
    type(sheath_point) :: point
    type(c_ptr) :: path
    real(c_double) :: g, ne0, density

    call ok(sheath_paper_create(sheath_paper_params(geometry=SHEATH_CYLINDRICAL, radius=50, &
      temperature_ratio=10, phi_wall=-2.57d0, phi_vc=-3.07d0, gamma=9), context, error))
    call solve()
    call ok(sheath_paper_factor(context, SHEATH_FACTOR_G, g, error))
    call ok(sheath_paper_factor(context, SHEATH_FACTOR_NE0, ne0, error))
    call near(ne0, 1 / (1 / 9d0 + g), 'n_e0')
    call ok(sheath_paper_currents(context, 1d0, 5d-26, currents, error))
    call near(currents%escaping_a_m, 9 * currents%plasma_a_m, 'current ratio')
    call ok(sheath_paper_density_from_richardson(context, 1d0, 2.5d0, 1d6, density, error))
    call near(density * currents%escaping_a_m, 1d6 * 1160.4518d0**2 * exp(-30d0), 'Richardson')
    call ok(sheath_paper_density_from_radius(context, 1d0, 1d-3, density, error))
    call near(density, permittivity / charge * (50 / 1d-3)**2, 'Debye length')
    call ok(sheath_paper_conditions(context, conditions, error))
    call near(conditions%mach_bohm, summary%mach_bohm, 'Bohm speed')
    call ok(sheath_paper_trial(solution, summary%length, trial, error))
    call ok(sheath_paper_residual(context, trial, residual, error))
    call expect(residual%has_vc == 1 .and. residual%total < 1d-6, 'residual')
    call ok(sheath_paper_integrate(context, slope_wall=summary%slope_wall, length=1d0, &
                                   solution=path, error=error))
    call ok(sheath_solution_point(path, summary%distance_min / 2, point, error))
    call expect(point%phi < -2.57d0 .and. point%phi > -3.07d0, 'path')
    call sheath_solution_free(path)
    call sheath_solution_free(solution)
    call sweep()
  end subroutine

  subroutine sweep()
    integer(c_size_t), target :: heard(2)
    integer(c_int) :: status(2, 1)
    real(c_double) :: mach(2, 1)
    procedure(sheath_progress), pointer :: progress

    progress => count_points
    call ok(sheath_paper_sweep(sheath_sweep_params(geometry=SHEATH_CYLINDRICAL, radius=50, &
      temperature_ratio=10, phi_wall=-2.57d0, progress=c_funloc(progress), &
      progress_user=c_loc(heard)), gamma_count=two, gamma=[0d0, 9d0], depth_count=one, &
      depth=[0.5d0], status=status, mach=mach, error=error))
    call expect(all(heard == 2), 'progress')
    call expect(all(status(:, 1) == [SHEATH_NO_SHEATH, SHEATH_OK]), 'statuses')
    call near(mach(2, 1), summary%mach, 'swept Mach number')
  end subroutine

  subroutine kinetic()
    type(sheath_kinetic_params) :: params
    type(sheath_distribution) :: distribution
    type(sheath_run_setup) :: setup
    type(sheath_comparison) :: comparison
    real(c_double) :: limit, phi(1), slope(1), n_plasma(1), n_ion(1), values(1)

    params = sheath_kinetic_params(temperature_ratio=10, phi_wall=-3)
    call ok(sheath_kinetic_emission_limit(params, limit, error))
    params%emission = limit / 2
    call ok(sheath_kinetic_create(params, context, error))
    call solve()
    call near(summary%flux_escaping, limit / 2, 'escaping flux')
    call ok(sheath_kinetic_run_setup(solution, -0.5d0, setup, error))
    call ok(sheath_solution_profile(solution, one, [setup%length], phi, slope, n_plasma=n_plasma))
    call near(phi(1), -0.5d0, 'end of the run')
    call ok(sheath_densities(context, SHEATH_SIDE_PLASMA, one, phi, n_ion=n_ion))
    call near(n_ion(1), 1 / sqrt(1 + 1 / summary%mach**2), 'ion density')
    call ok(sheath_first_integral(context, SHEATH_SIDE_PLASMA, one, phi, values, error))
    call near(values(1), slope(1)**2 / 2, 'first integral')
    call ok(sheath_kinetic_distribution(solution, SHEATH_SPECIES_PLASMA, setup%length, &
                                        distribution, error))
    call near(distribution%density, n_plasma(1), 'density')
    call ok(sheath_distribution_values(distribution, one, [-1d0], values, error))
    call near(values(1), distribution%peak * exp(-0.5d0), 'Maxwellian')
    call ok(sheath_solution_compare(solution, one, [setup%length], phi + 0.25d0, comparison, error))
    call near(comparison%max_error, 0.25d0, 'comparison')
    call sheath_solution_free(solution)
  end subroutine

  subroutine orbit()
    call ok(sheath_orbit_create(sheath_orbit_params(ions=SHEATH_IONS_NONE, gap=2, phi_wall=-1, &
      temperature_ratio=10, emission=1d-9), context, error))
    call solve()
    call near(summary%slope_wall, 0.5d0, 'vacuum field')
    call sheath_solution_free(solution)
  end subroutine

  subroutine field()
    type(sheath_magnetised_params) :: params
    real(c_double) :: limit, values(1)

    params = sheath_magnetised_params(gyroradius=1, phi_wall=-2, mach=1.5d0, temperature_ratio=10)
    call ok(sheath_magnetised_emission_limit(params, emission=limit, error=error))
    call ok(sheath_magnetised_create(params, context, error))
    call ok(sheath_solve(context, solution=solution, error=error))
    call ok(sheath_magnetised_cutoff(solution, one, [0d0], values, error))
    call expect(abs(values(1) - 2) < 1d-3 .and. limit > 0, 'cut-off')
    call ok(sheath_solution_impacts(solution, 0, 9d0, one, one, values, error))
    call near(values(1), 1d0, 'impacts')
    call sheath_solution_free(solution)
    call sheath_context_free(context)
  end subroutine

  subroutine slab()
    type(sheath_slab_params) :: params
    real(c_double) :: limit, flux(2)

    params = sheath_slab_params(half_width=20, phi_wall=-3, temperature_ratio=10)
    call ok(sheath_slab_emission_limit(params, emission=limit, error=error))
    call ok(sheath_slab_create(params, context, error))
    call ok(sheath_solve(context, solution=solution, error=error))
    call ok(sheath_solution_quantity(solution, SHEATH_QUANTITY_ION_FLUX, two, [0d0, 10d0], flux, &
                                     error))
    call near(flux(1) / flux(2), 2d0, 'flux of a uniform source')
    call sheath_solution_free(solution)
    call sheath_context_free(context)
  end subroutine

  subroutine wall()
    type(sheath_wall_params) :: params
    type(sheath_wall_result) :: brief, whole
    real(c_double) :: limit, volts(1)

    params = sheath_wall_params(density_per_m3=1d18, electron_temperature_ev=2, ion_mass_kg=5d-26, &
                                wall_temperature_kelvin=2000, work_function_ev=4.5d0, bias_v=-10)
    call ok(sheath_wall_summary(params, brief, error))
    call near(brief%debye_length_m, sqrt(2 * permittivity / (1d18 * charge)), 'Debye length')
    call ok(sheath_wall_emission_limit(params, limit, error))
    call expect(brief%emitted_a_per_m2 < limit, 'emission limit')
    call ok(sheath_wall_solve(params, sheath_options(tolerance=1d-8), solution, whole, error))
    call ok(sheath_wall_profile(solution, whole, one, [0d0], potential_v=volts, error=error))
    call near(volts(1), -10d0, 'bias')
    call ok(sheath_wall_quantity(solution, whole, SHEATH_QUANTITY_POTENTIAL, one, [0d0], volts))
    call near(volts(1), -10d0, 'bias as a quantity')
    call particles(solution, whole)
    call sheath_solution_free(solution)
    call walls(params)
  end subroutine

  subroutine particles(solution, solved)
    type(c_ptr), intent(in) :: solution
    type(sheath_wall_result), intent(in) :: solved
    type(sheath_wall_run) :: run
    type(sheath_wall_comparison) :: off

    call ok(sheath_wall_run_setup(solution, solved, -1d0, run, error))
    call near(run%potential_end_v, -1d0, 'end of the run')
    call ok(sheath_wall_compare(solution, solved, sheath_run_frame(wall_at=SHEATH_WALL_AT_RIGHT), &
                                2_c_size_t, [0d0, run%length_m], [9.5d0, 0d0], comparison=off, &
                                error=error))
    call near(off%wall_error_v, 0.5d0, 'error at the wall')
  end subroutine

  subroutine walls(plane)
    type(sheath_wall_params), intent(in) :: plane
    type(sheath_wall_params) :: params(2)
    type(sheath_wall_result) :: results(2)
    type(sheath_wall_ion), target :: ions(2)
    integer(c_int) :: status(2)
    integer(c_size_t) :: count

    ions = sheath_wall_ion(share=0.5d0, mass_kg=plane%ion_mass_kg)
    params = plane
    params(2)%ion_mass_kg = 0
    params(2)%ion_species = c_loc(ions)
    params(2)%ion_count = two
    params(2)%radius_m = 1
    call ok(sheath_wall_array(two, params, sheath_array_options(threads=2), results, status))
    call expect(all(status == SHEATH_OK), 'statuses of the walls')
    call near(results(2)%species_flux_per_m2_s(2) / results(1)%species_flux_per_m2_s(1), 0.5d0, &
              'half of the ions')
    call expect(sheath_string(sheath_shape_name(results(1)%shape)) == 'ion_sheath', 'shape')
    call expect(index(sheath_string(sheath_caution_text(results(2)%cautions)), 'radius') > 0, &
                'caution')
    params(1)%wall = SHEATH_WALL_FLOATING
    params(1)%bias_v = 0
    call ok(sheath_wall_states(params(1), two, results, status, count, error))
    call expect(count == 1 .and. status(1) == 1, 'one stable state')
  end subroutine
end program
