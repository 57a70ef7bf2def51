! The sheath at a floating wall in the kinetic model, solved with a stepper written in Fortran.
!   gfortran $(pkg-config --variable=fortran_source sheath) floating.f90 $(pkg-config --libs sheath)
module steppers
  use sheath
  implicit none
contains
  ! Kutta's third-order method. The midpoint rule, which it contains, gives the error.
  integer(c_int) function kutta(rhs, system, n, t, h, y, y_error, user) bind(c)
    procedure(sheath_rhs) :: rhs
    type(c_ptr), value :: system, user
    integer(c_size_t), value :: n
    real(c_double), value :: t, h
    real(c_double), intent(inout) :: y(*), y_error(*)
    real(c_double) :: k1(n), k2(n), k3(n)
    integer, pointer :: steps

    kutta = rhs(t, y, k1, system)
    kutta = rhs(t + h / 2, y(:n) + h / 2 * k1, k2, system)
    kutta = rhs(t + h, y(:n) + h * (2 * k2 - k1), k3, system)
    y_error(:n) = h / 6 * (k1 - 2 * k2 + k3)
    y(:n) = y(:n) + h * k2 + y_error(:n)
    call c_f_pointer(user, steps)
    steps = steps + 1
  end function
end module

program floating
  use sheath
  use steppers
  implicit none
  type(sheath_kinetic_params) :: params
  type(sheath_options) :: options
  type(sheath_error) :: error
  type(c_ptr) :: context, solution
  real(c_double) :: distance(4) = [0, 1, 5, 20], phi(4)
  integer, target :: steps = 0
  integer :: i

  params = sheath_kinetic_params(wall=SHEATH_WALL_FLOATING, temperature_ratio=10, emission=0.5d0)
  options = sheath_options(tolerance=1d-6, stepper=c_funloc(kutta), stepper_user=c_loc(steps), &
                           stepper_order=2)
  call check(sheath_kinetic_create(params, context, error))
  call check(sheath_solve(context, options, solution, error))
  call check(sheath_solution_profile(solution, size(distance, kind=c_size_t), distance, phi=phi, &
                                     error=error))
  print '(a, i0, a)', 'libsheath ' // sheath_string(sheath_version()) // ', ', steps, ' steps'
  print '(f5.1, f11.6)', (distance(i), phi(i), i = 1, size(phi))
  call sheath_solution_free(solution)
  call sheath_context_free(context)

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status
    if (status /= SHEATH_OK) error stop sheath_message(error)
  end subroutine
end program
