! libsheath for Fortran 2018. Compile this file with your program; the API reference applies.
! Written by lib/bindings/regenerate from the C headers. Edit those.
!
! Derived types start with their size set and every other field at its default. Contexts and
! solutions are type(c_ptr). An argument that may be null in C is optional.
module sheath
  use, intrinsic :: iso_c_binding
  implicit none
  private :: copy_text

  ! The sizes below are a 64-bit machine's; on any other, this division by zero stops the build.
  integer, parameter, private :: needs_64_bits = 1 / (storage_size(0_c_size_t) / 64)

  integer(c_int), parameter :: SHEATH_OK = 0
  integer(c_int), parameter :: SHEATH_BAD_ARGUMENT = 1
  integer(c_int), parameter :: SHEATH_NO_SHEATH = 2
  integer(c_int), parameter :: SHEATH_NOT_CONVERGED = 3
  integer(c_int), parameter :: SHEATH_STOPPED = 4
  integer(c_int), parameter :: SHEATH_OUT_OF_MEMORY = 5
  integer(c_int), parameter :: SHEATH_UNREPRESENTABLE = 6
  integer(c_int), parameter :: SHEATH_REASON_NONE = 0
  integer(c_int), parameter :: SHEATH_REASON_NO_BOHM_SPEED = 1
  integer(c_int), parameter :: SHEATH_REASON_BELOW_BOHM = 2
  integer(c_int), parameter :: SHEATH_REASON_EXCESS_EMISSION = 3
  integer(c_int), parameter :: SHEATH_REASON_MACH_TOO_LOW = 4
  integer(c_int), parameter :: SHEATH_REASON_NOT_FLAT = 5
  integer(c_int), parameter :: SHEATH_REASON_IONS_REFLECTED = 6
  integer(c_int), parameter :: SHEATH_REASON_BELOW_MINIMUM = 7
  integer(c_int), parameter :: SHEATH_REASON_CURRENT_UNREACHABLE = 8
  integer(c_int), parameter :: SHEATH_REASON_OVER_THRESHOLD = 9
  integer(c_int), parameter :: SHEATH_REASON_NO_STEADY_STATE = 10
  integer(c_int), parameter :: SHEATH_MAX_COUNT = 2000000000
  integer(c_int), parameter :: SHEATH_MESSAGE_SIZE = 256
  integer(c_int), parameter :: SHEATH_MODEL_PAPER = 1
  integer(c_int), parameter :: SHEATH_MODEL_KINETIC = 2
  integer(c_int), parameter :: SHEATH_MODEL_ORBIT = 3
  integer(c_int), parameter :: SHEATH_MODEL_MAGNETISED = 4
  integer(c_int), parameter :: SHEATH_MODEL_SLAB = 5
  integer(c_int), parameter :: SHEATH_CARTESIAN = 0
  integer(c_int), parameter :: SHEATH_CYLINDRICAL = 1
  integer(c_int), parameter :: SHEATH_SPHERICAL = 2
  integer(c_int), parameter :: SHEATH_WALL_BIASED = 0
  integer(c_int), parameter :: SHEATH_WALL_FLOATING = 1
  integer(c_int), parameter :: SHEATH_WALL_CURRENT = 2
  integer(c_int), parameter :: SHEATH_SIDE_PLASMA = 0
  integer(c_int), parameter :: SHEATH_SIDE_WALL = 1
  integer(c_int), parameter :: SHEATH_TEMPERATURE_LIMITED = 0
  integer(c_int), parameter :: SHEATH_SPACE_CHARGE_LIMITED = 1
  integer(c_int), parameter :: SHEATH_SHAPE_ION_SHEATH = 0
  integer(c_int), parameter :: SHEATH_SHAPE_VIRTUAL_CATHODE = 1
  integer(c_int), parameter :: SHEATH_SHAPE_INVERSE_SHEATH = 2
  integer(c_int), parameter :: SHEATH_SHAPE_ELECTRON_SHEATH = 3
  integer(c_int), parameter :: SHEATH_SHAPE_RETARDING = 4
  integer(c_int), parameter :: SHEATH_QUANTITY_POTENTIAL = 0
  integer(c_int), parameter :: SHEATH_QUANTITY_FIELD = 1
  integer(c_int), parameter :: SHEATH_QUANTITY_EMITTED_DENSITY = 2
  integer(c_int), parameter :: SHEATH_QUANTITY_PLASMA_DENSITY = 3
  integer(c_int), parameter :: SHEATH_QUANTITY_ION_DENSITY = 4
  integer(c_int), parameter :: SHEATH_QUANTITY_ION_FLUX = 5
  integer(c_int), parameter :: SHEATH_QUANTITY_ION_SPEED = 6
  integer(c_int), parameter :: SHEATH_MAX_DIMENSION = 16
  integer(c_int), parameter :: SHEATH_FACTOR_G = 0
  integer(c_int), parameter :: SHEATH_FACTOR_G_PHI = 1
  integer(c_int), parameter :: SHEATH_FACTOR_N0 = 2
  integer(c_int), parameter :: SHEATH_FACTOR_NE0 = 3
  integer(c_int), parameter :: SHEATH_SWEEP_EXACT = 0
  integer(c_int), parameter :: SHEATH_SWEEP_THRESHOLD = 1
  integer(c_int), parameter :: SHEATH_MAX_IONS = 16
  integer(c_int), parameter :: SHEATH_MAX_YIELDS = 128
  integer(c_int), parameter :: SHEATH_ELECTRONS_KINETIC = 0
  integer(c_int), parameter :: SHEATH_ELECTRONS_BOLTZMANN = 1
  integer(c_int), parameter :: SHEATH_EDGE_MACH = 0
  integer(c_int), parameter :: SHEATH_EDGE_SOURCE = 1
  integer(c_int), parameter :: SHEATH_EDGE_MACH_AT_LEAST = 2
  integer(c_int), parameter :: SHEATH_BRANCH_AUTO = 0
  integer(c_int), parameter :: SHEATH_BRANCH_ION = 1
  integer(c_int), parameter :: SHEATH_BRANCH_INVERSE = 2
  integer(c_int), parameter :: SHEATH_SPECIES_EMITTED = 0
  integer(c_int), parameter :: SHEATH_SPECIES_PLASMA = 1
  integer(c_int), parameter :: SHEATH_SPECIES_ION = 2
  integer(c_int), parameter :: SHEATH_SPECIES_HOT = 10
  integer(c_int), parameter :: SHEATH_SPECIES_PHOTO = 11
  integer(c_int), parameter :: SHEATH_SPECIES_SECONDARY = 12
  integer(c_int), parameter :: SHEATH_SPECIES_ION_INDUCED = 13
  integer(c_int), parameter :: SHEATH_SPECIES_MIXTURE = 100
  integer(c_int), parameter :: SHEATH_MAX_SPEEDS = 256
  integer(c_int), parameter :: SHEATH_MAX_SOURCE_POINTS = 32
  integer(c_int), parameter :: SHEATH_SOURCE_UNIFORM = 0
  integer(c_int), parameter :: SHEATH_SOURCE_ELECTRONS = 1
  integer(c_int), parameter :: SHEATH_BIRTHS_MAXWELLIAN = 0
  integer(c_int), parameter :: SHEATH_BIRTHS_EMMERT = 1
  integer(c_int), parameter :: SHEATH_THERMIONIC_RICHARDSON = 0
  integer(c_int), parameter :: SHEATH_THERMIONIC_GIVEN = 1
  integer(c_int), parameter :: SHEATH_CAUTION_RICHARDSON_UNITS = 1
  integer(c_int), parameter :: SHEATH_CAUTION_TEMPERATURE_UNITS = 2
  integer(c_int), parameter :: SHEATH_CAUTION_RADIUS_IGNORED = 4
  integer(c_int), parameter :: SHEATH_CAUTION_TUNNELLING = 8
  integer(c_int), parameter :: SHEATH_CAUTION_RELATIVISTIC = 16
  integer(c_int), parameter :: SHEATH_CAUTION_MACH_IGNORED = 32
  integer(c_int), parameter :: SHEATH_CAUTION_THIN_SHEATH = 64
  integer(c_int), parameter :: SHEATH_CAUTION_SHORT_BOX = 128
  integer(c_int), parameter :: SHEATH_CAUTION_INDETERMINATE = 256
  integer(c_int), parameter :: SHEATH_CAUTION_SEVERAL_STATES = 512
  integer(c_int), parameter :: SHEATH_CAUTION_UNSETTLED = 1024
  integer(c_int), parameter :: SHEATH_OUTER_RESERVOIR = 0
  integer(c_int), parameter :: SHEATH_OUTER_UNBOUNDED = 1
  integer(c_int), parameter :: SHEATH_IONS_COLD = 0
  integer(c_int), parameter :: SHEATH_IONS_MAXWELLIAN = 1
  integer(c_int), parameter :: SHEATH_IONS_NONE = 2
  integer(c_int), parameter :: SHEATH_VERSION_MAJOR = 1
  integer(c_int), parameter :: SHEATH_VERSION_MINOR = 2
  integer(c_int), parameter :: SHEATH_VERSION_PATCH = 0
  integer(c_int), parameter :: SHEATH_WALL_AT_LEFT = 0
  integer(c_int), parameter :: SHEATH_WALL_AT_RIGHT = 1
  integer(c_int), parameter :: SHEATH_WALL_AT_POSITION = 2
  integer(c_int), parameter :: SHEATH_ZERO_FAR = 0
  integer(c_int), parameter :: SHEATH_ZERO_WALL = 1
  integer(c_int), parameter :: SHEATH_ZERO_GIVEN = 2

  type, bind(c) :: sheath_error
    integer(c_size_t) :: size = 280
    integer(c_int) :: status = 0
    integer(c_int) :: reason = 0
    integer(c_int) :: callback_code = 0
    integer(c_int) :: reserved = 0
    character(kind=c_char) :: message(SHEATH_MESSAGE_SIZE) = c_null_char
  end type

  type, bind(c) :: sheath_summary
    integer(c_size_t) :: size = 600
    integer(c_int) :: model = 0
    integer(c_int) :: geometry = 0
    integer(c_int) :: regime = 0
    integer(c_int) :: end_reason = 0
    real(c_double) :: radius = 0
    real(c_double) :: length = 0
    real(c_double) :: mach = 0
    real(c_double) :: mach_bohm = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: phi_min = 0
    real(c_double) :: slope_wall = 0
    real(c_double) :: distance_min = 0
    real(c_double) :: plasma_density = 0
    real(c_double) :: flux_escaping = 0
    real(c_double) :: flux_plasma = 0
    real(c_double) :: flux_ion = 0
    real(c_double) :: energy_escaping = 0
    real(c_double) :: energy_plasma = 0
    real(c_double) :: energy_ion = 0
    real(c_double) :: error_estimate = 0
    integer(c_int) :: shape = 0
    integer(c_int) :: other_branch = 0
    real(c_double) :: phi_source = 0
    real(c_double) :: flux_thermionic = 0
    real(c_double) :: flux_secondary = 0
    real(c_double) :: flux_ion_induced = 0
    real(c_double) :: species_flux(SHEATH_MAX_IONS) = 0
    real(c_double) :: species_energy(SHEATH_MAX_IONS) = 0
    real(c_double) :: slope_edge = 0
    real(c_double) :: misfit = 0
    integer(c_int) :: several_states = 0
    integer(c_int) :: reserved = 0
    real(c_double) :: species_angle(SHEATH_MAX_IONS) = 0
  end type

  type, bind(c) :: sheath_point
    integer(c_size_t) :: size = 48
    real(c_double) :: phi = 0
    real(c_double) :: slope = 0
    real(c_double) :: n_emitted = 0
    real(c_double) :: n_plasma = 0
    real(c_double) :: n_ion = 0
  end type

  type, bind(c) :: sheath_comparison
    integer(c_size_t) :: size = 32
    real(c_double) :: max_error = 0
    real(c_double) :: rms_error = 0
    real(c_double) :: distance_max_error = 0
  end type

  type, bind(c) :: sheath_options
    integer(c_size_t) :: size = 64
    real(c_double) :: tolerance = 0
    type(c_funptr) :: stepper = c_null_funptr
    type(c_ptr) :: stepper_user = c_null_ptr
    integer(c_int) :: stepper_order = 0
    integer(c_int) :: max_steps = 0
    type(c_funptr) :: progress = c_null_funptr
    type(c_ptr) :: progress_user = c_null_ptr
    integer(c_int) :: threads = 0
    integer(c_int) :: reserved = 0
  end type

  type, bind(c) :: sheath_paper_params
    integer(c_size_t) :: size = 64
    integer(c_int) :: geometry = 0
    integer(c_int) :: reserved = 0
    real(c_double) :: radius = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: phi_vc = 0
    real(c_double) :: gamma = 0
    real(c_double) :: mach = 0
  end type

  type, bind(c) :: sheath_currents
    integer(c_size_t) :: size = 40
    real(c_double) :: escaping_a_m = 0
    real(c_double) :: plasma_a_m = 0
    real(c_double) :: ion_a_m = 0
    real(c_double) :: net_a_m = 0
  end type

  type, bind(c) :: sheath_conditions
    integer(c_size_t) :: size = 40
    real(c_double) :: mach_flat = 0
    real(c_double) :: mach_bohm = 0
    real(c_double) :: condition1 = 0
    real(c_double) :: condition2 = 0
  end type

  type, bind(c) :: sheath_trial
    integer(c_size_t) :: size = 48
    real(c_double) :: slope_wall = 0
    real(c_double) :: curvature_wall = 0
    real(c_double) :: curvature_vc = 0
    real(c_double) :: phi_end = 0
    real(c_double) :: slope_end = 0
  end type

  type, bind(c) :: sheath_residual
    integer(c_size_t) :: size = 72
    integer(c_int) :: slope_sign_ok = 0
    integer(c_int) :: has_vc = 0
    real(c_double) :: left_wall = 0
    real(c_double) :: right_wall = 0
    real(c_double) :: left_vc = 0
    real(c_double) :: right_vc = 0
    real(c_double) :: phi_term = 0
    real(c_double) :: slope_term = 0
    real(c_double) :: total = 0
  end type

  type, bind(c) :: sheath_sweep_params
    integer(c_size_t) :: size = 128
    integer(c_int) :: geometry = 0
    integer(c_int) :: method = 0
    real(c_double) :: radius = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: electron_temperature_ev = 0
    real(c_double) :: ion_mass_kg = 0
    type(c_funptr) :: progress = c_null_funptr
    type(c_ptr) :: progress_user = c_null_ptr
    integer(c_int) :: threads = 0
    integer(c_int) :: reserved = 0
    integer(c_int) :: trial_mach_count = 0
    integer(c_int) :: trial_slope_count = 0
    real(c_double) :: trial_mach_max = 0
    real(c_double) :: trial_slope_max = 0
    real(c_double) :: trial_length = 0
    real(c_double) :: threshold_vc = 0
    real(c_double) :: threshold_no_vc = 0
  end type

  type, bind(c) :: sheath_ion
    integer(c_size_t) :: size = 40
    real(c_double) :: share = 0
    real(c_double) :: charge = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: temperature = 0
  end type

  type, bind(c) :: sheath_kinetic_params
    integer(c_size_t) :: size = 200
    integer(c_int) :: wall = 0
    integer(c_int) :: electrons = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: emission = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: net_current = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: mach = 0
    integer(c_int) :: edge = 0
    integer(c_int) :: branch = 0
    real(c_double) :: ion_temperature = 0
    type(c_ptr) :: ion_species = c_null_ptr
    integer(c_size_t) :: ion_count = 0
    real(c_double) :: hot_share = 0
    real(c_double) :: hot_temperature = 0
    real(c_double) :: reflection = 0
    real(c_double) :: secondary_yield = 0
    real(c_double) :: secondary_temperature = 0
    type(c_ptr) :: yield_energies = c_null_ptr
    type(c_ptr) :: yield_values = c_null_ptr
    integer(c_size_t) :: yield_count = 0
    real(c_double) :: ion_induced_yield = 0
    real(c_double) :: ion_induced_temperature = 0
    real(c_double) :: photo_flux = 0
    real(c_double) :: photo_temperature = 0
    real(c_double) :: box_length = 0
  end type

  type, bind(c) :: sheath_distribution
    integer(c_size_t) :: size = 96
    real(c_double) :: density = 0
    real(c_double) :: flux = 0
    real(c_double) :: temperature = 0
    real(c_double) :: velocity_min = 0
    real(c_double) :: velocity_max = 0
    real(c_double) :: velocity_peak = 0
    real(c_double) :: peak = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: returning_share = 0
    real(c_double) :: returning_min = 0
    real(c_double) :: returning_max = 0
  end type

  type, bind(c) :: sheath_run_setup
    integer(c_size_t) :: size = 392
    real(c_double) :: length = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: phi_end = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: emitted_flux = 0
    real(c_double) :: emitted_temperature = 0
    real(c_double) :: plasma_flux = 0
    real(c_double) :: plasma_density_end = 0
    real(c_double) :: ion_flux = 0
    real(c_double) :: ion_speed = 0
    real(c_double) :: wall_layer = 0
    real(c_double) :: plasma_speed = 0
    real(c_double) :: hot_flux = 0
    real(c_double) :: photo_flux = 0
    real(c_double) :: secondary_flux = 0
    real(c_double) :: ion_induced_flux = 0
    real(c_double) :: species_flux(SHEATH_MAX_IONS) = 0
    real(c_double) :: species_speed(SHEATH_MAX_IONS) = 0
  end type

  type, bind(c) :: sheath_magnetised_params
    integer(c_size_t) :: size = 232
    integer(c_int) :: wall = 0
    integer(c_int) :: electrons = 0
    integer(c_int) :: edge = 0
    integer(c_int) :: reserved = 0
    real(c_double) :: angle = 0
    real(c_double) :: gyroradius = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: emission = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: net_current = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: mach = 0
    real(c_double) :: ion_temperature = 0
    type(c_ptr) :: ion_species = c_null_ptr
    integer(c_size_t) :: ion_count = 0
    real(c_double) :: hot_share = 0
    real(c_double) :: hot_temperature = 0
    real(c_double) :: reflection = 0
    real(c_double) :: secondary_yield = 0
    real(c_double) :: secondary_temperature = 0
    type(c_ptr) :: yield_energies = c_null_ptr
    type(c_ptr) :: yield_values = c_null_ptr
    integer(c_size_t) :: yield_count = 0
    real(c_double) :: ion_induced_yield = 0
    real(c_double) :: ion_induced_temperature = 0
    real(c_double) :: photo_flux = 0
    real(c_double) :: photo_temperature = 0
    type(c_ptr) :: parallel_speeds = c_null_ptr
    type(c_ptr) :: parallel_values = c_null_ptr
    integer(c_size_t) :: parallel_count = 0
  end type

  type, bind(c) :: sheath_slab_params
    integer(c_size_t) :: size = 240
    integer(c_int) :: wall = 0
    integer(c_int) :: electrons = 0
    integer(c_int) :: source = 0
    integer(c_int) :: births = 0
    real(c_double) :: half_width = 0
    real(c_double) :: source_share = 0
    type(c_ptr) :: source_distances = c_null_ptr
    type(c_ptr) :: source_rates = c_null_ptr
    integer(c_size_t) :: source_count = 0
    real(c_double) :: free_path = 0
    real(c_double) :: collision_frequency = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: emission = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: net_current = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: ion_temperature = 0
    type(c_ptr) :: ion_species = c_null_ptr
    integer(c_size_t) :: ion_count = 0
    real(c_double) :: hot_share = 0
    real(c_double) :: hot_temperature = 0
    real(c_double) :: reflection = 0
    real(c_double) :: secondary_yield = 0
    real(c_double) :: secondary_temperature = 0
    type(c_ptr) :: yield_energies = c_null_ptr
    type(c_ptr) :: yield_values = c_null_ptr
    integer(c_size_t) :: yield_count = 0
    real(c_double) :: ion_induced_yield = 0
    real(c_double) :: ion_induced_temperature = 0
    real(c_double) :: photo_flux = 0
    real(c_double) :: photo_temperature = 0
  end type

  type, bind(c) :: sheath_wall_ion
    integer(c_size_t) :: size = 48
    real(c_double) :: share = 0
    real(c_double) :: charge = 0
    real(c_double) :: mass_kg = 0
    real(c_double) :: temperature_ev = 0
    real(c_double) :: ionization_energy_ev = 0
  end type

  type, bind(c) :: sheath_wall_params
    integer(c_size_t) :: size = 392
    integer(c_int) :: geometry = 0
    integer(c_int) :: wall = 0
    integer(c_int) :: electrons = 0
    integer(c_int) :: schottky = 0
    real(c_double) :: density_per_m3 = 0
    real(c_double) :: electron_temperature_ev = 0
    real(c_double) :: ion_mass_kg = 0
    real(c_double) :: wall_temperature_kelvin = 0
    real(c_double) :: work_function_ev = 0
    real(c_double) :: richardson_a_per_m2_k2 = 0
    real(c_double) :: bias_v = 0
    real(c_double) :: net_current_a_per_m2 = 0
    real(c_double) :: mach = 0
    real(c_double) :: ionization_energy_ev = 0
    real(c_double) :: radius_m = 0
    real(c_double) :: gap_m = 0
    real(c_double) :: ion_temperature_ev = 0
    integer(c_int) :: edge = 0
    integer(c_int) :: branch = 0
    integer(c_int) :: thermionic = 0
    integer(c_int) :: derivatives = 0
    real(c_double) :: emitted_current_a_per_m2 = 0
    real(c_double) :: ion_flux_per_m2_s = 0
    type(c_ptr) :: ion_species = c_null_ptr
    integer(c_size_t) :: ion_count = 0
    real(c_double) :: hot_share = 0
    real(c_double) :: hot_temperature_ev = 0
    real(c_double) :: reflection = 0
    real(c_double) :: secondary_yield = 0
    real(c_double) :: secondary_temperature_ev = 0
    type(c_ptr) :: yield_energies_ev = c_null_ptr
    type(c_ptr) :: yield_values = c_null_ptr
    integer(c_size_t) :: yield_count = 0
    real(c_double) :: ion_induced_yield = 0
    real(c_double) :: ion_induced_temperature_ev = 0
    real(c_double) :: photo_current_a_per_m2 = 0
    real(c_double) :: photo_temperature_ev = 0
    integer(c_int) :: cold_ions = 0
    integer(c_int) :: reserved = 0
    real(c_double) :: tolerance = 0
    real(c_double) :: magnetic_field_tesla = 0
    real(c_double) :: field_angle_degrees = 0
    type(c_ptr) :: parallel_speeds_m_per_s = c_null_ptr
    type(c_ptr) :: parallel_values = c_null_ptr
    integer(c_size_t) :: parallel_count = 0
    real(c_double) :: half_width_m = 0
    integer(c_int) :: source = 0
    integer(c_int) :: births = 0
    real(c_double) :: source_share = 0
    type(c_ptr) :: source_distances_m = c_null_ptr
    type(c_ptr) :: source_rates = c_null_ptr
    integer(c_size_t) :: source_count = 0
    real(c_double) :: free_path_m = 0
    real(c_double) :: collision_frequency_hz = 0
  end type

  type, bind(c) :: sheath_wall_result
    integer(c_size_t) :: size = 680
    integer(c_int) :: regime = 0
    integer(c_int) :: model = 0
    real(c_double) :: debye_length_m = 0
    real(c_double) :: potential_unit_v = 0
    real(c_double) :: density_unit_per_m3 = 0
    real(c_double) :: mach = 0
    real(c_double) :: potential_wall_v = 0
    real(c_double) :: potential_min_v = 0
    real(c_double) :: field_wall_v_per_m = 0
    real(c_double) :: schottky_lowering_ev = 0
    real(c_double) :: emitted_a_per_m2 = 0
    real(c_double) :: escaping_a_per_m2 = 0
    real(c_double) :: plasma_a_per_m2 = 0
    real(c_double) :: ion_a_per_m2 = 0
    real(c_double) :: net_a_per_m2 = 0
    real(c_double) :: cooling_w_per_m2 = 0
    real(c_double) :: heating_electrons_w_per_m2 = 0
    real(c_double) :: heating_ions_w_per_m2 = 0
    real(c_double) :: heating_w_per_m2 = 0
    real(c_double) :: error_estimate_v = 0
    integer(c_int) :: shape = 0
    integer(c_int) :: other_branch = 0
    integer(c_int) :: cautions = 0
    integer(c_int) :: reserved = 0
    real(c_double) :: potential_source_v = 0
    real(c_double) :: edge_density_per_m3 = 0
    real(c_double) :: thermionic_a_per_m2 = 0
    real(c_double) :: secondary_a_per_m2 = 0
    real(c_double) :: ion_induced_a_per_m2 = 0
    real(c_double) :: net_heating_w_per_m2 = 0
    real(c_double) :: d_current_d_bias_v = 0
    real(c_double) :: d_current_d_wall_temperature_kelvin = 0
    real(c_double) :: d_current_d_density_per_m3 = 0
    real(c_double) :: d_current_d_electron_temperature_ev = 0
    real(c_double) :: d_heat_d_bias_v = 0
    real(c_double) :: d_heat_d_wall_temperature_kelvin = 0
    real(c_double) :: d_heat_d_density_per_m3 = 0
    real(c_double) :: d_heat_d_electron_temperature_ev = 0
    real(c_double) :: species_flux_per_m2_s(SHEATH_MAX_IONS) = 0
    real(c_double) :: species_energy_ev(SHEATH_MAX_IONS) = 0
    real(c_double) :: potential_edge_v = 0
    real(c_double) :: species_angle_degrees(SHEATH_MAX_IONS) = 0
  end type

  type, bind(c) :: sheath_array_options
    integer(c_size_t) :: size = 32
    type(c_funptr) :: progress = c_null_funptr
    type(c_ptr) :: progress_user = c_null_ptr
    integer(c_int) :: threads = 0
    integer(c_int) :: reserved = 0
  end type

  type, bind(c) :: sheath_orbit_params
    integer(c_size_t) :: size = 216
    integer(c_int) :: geometry = 0
    integer(c_int) :: wall = 0
    integer(c_int) :: outer = 0
    integer(c_int) :: ions = 0
    real(c_double) :: radius = 0
    real(c_double) :: gap = 0
    real(c_double) :: temperature_ratio = 0
    real(c_double) :: emission = 0
    real(c_double) :: phi_wall = 0
    real(c_double) :: net_current = 0
    real(c_double) :: mass_ratio = 0
    real(c_double) :: plasma_density = 0
    real(c_double) :: mach = 0
    real(c_double) :: ion_temperature = 0
    type(c_ptr) :: ion_species = c_null_ptr
    integer(c_size_t) :: ion_count = 0
    real(c_double) :: hot_share = 0
    real(c_double) :: hot_temperature = 0
    real(c_double) :: reflection = 0
    real(c_double) :: secondary_yield = 0
    real(c_double) :: secondary_temperature = 0
    type(c_ptr) :: yield_energies = c_null_ptr
    type(c_ptr) :: yield_values = c_null_ptr
    integer(c_size_t) :: yield_count = 0
    real(c_double) :: ion_induced_yield = 0
    real(c_double) :: ion_induced_temperature = 0
    real(c_double) :: photo_flux = 0
    real(c_double) :: photo_temperature = 0
  end type

  type, bind(c) :: sheath_wall_run
    integer(c_size_t) :: size = 528
    real(c_double) :: length_m = 0
    real(c_double) :: potential_wall_v = 0
    real(c_double) :: potential_end_v = 0
    real(c_double) :: cell_size_m = 0
    real(c_double) :: time_step_s = 0
    real(c_double) :: crossing_time_s = 0
    real(c_double) :: duration_s = 0
    real(c_double) :: thermionic_per_m2_s = 0
    real(c_double) :: photo_per_m2_s = 0
    real(c_double) :: secondary_per_m2_s = 0
    real(c_double) :: ion_induced_per_m2_s = 0
    real(c_double) :: plasma_per_m2_s = 0
    real(c_double) :: hot_per_m2_s = 0
    real(c_double) :: plasma_speed_m_per_s = 0
    real(c_double) :: plasma_density_end_per_m3 = 0
    real(c_double) :: net_electron_per_m2_s = 0
    real(c_double) :: species_per_m2_s(SHEATH_MAX_IONS) = 0
    real(c_double) :: species_speed_m_per_s(SHEATH_MAX_IONS) = 0
    real(c_double) :: net_species_per_m2_s(SHEATH_MAX_IONS) = 0
    real(c_double) :: source_per_m3_s = 0
  end type

  type, bind(c) :: sheath_run_frame
    integer(c_size_t) :: size = 32
    integer(c_int) :: wall_at = 0
    integer(c_int) :: zero = 0
    real(c_double) :: wall_position_m = 0
    real(c_double) :: offset_v = 0
  end type

  type, bind(c) :: sheath_wall_comparison
    integer(c_size_t) :: size = 128
    real(c_double) :: max_error = 0
    real(c_double) :: rms_error = 0
    real(c_double) :: wall_error = 0
    real(c_double) :: max_error_v = 0
    real(c_double) :: rms_error_v = 0
    real(c_double) :: wall_error_v = 0
    real(c_double) :: position_max_error_m = 0
    real(c_double) :: wall_position_m = 0
    real(c_double) :: offset_v = 0
    real(c_double) :: field_max_error_v_per_m = 0
    real(c_double) :: field_rms_error_v_per_m = 0
    real(c_double) :: electron_max_error_per_m3 = 0
    real(c_double) :: electron_rms_error_per_m3 = 0
    real(c_double) :: ion_max_error_per_m3 = 0
    real(c_double) :: ion_rms_error_per_m3 = 0
  end type

  abstract interface
    function sheath_rhs(t, y, dydt, system) bind(c)
      import
      real(c_double), value :: t
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(inout) :: dydt(*)
      type(c_ptr), value :: system
      integer(c_int) :: sheath_rhs
    end function

    function sheath_stepper(rhs, system, dimension, t, h, y, y_error, user) bind(c)
      import
      procedure(sheath_rhs) :: rhs
      type(c_ptr), value :: system
      integer(c_size_t), value :: dimension
      real(c_double), value :: t
      real(c_double), value :: h
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(inout) :: y_error(*)
      type(c_ptr), value :: user
      integer(c_int) :: sheath_stepper
    end function

    function sheath_progress(done, total, user) bind(c)
      import
      integer(c_size_t), value :: done
      integer(c_size_t), value :: total
      type(c_ptr), value :: user
      integer(c_int) :: sheath_progress
    end function
  end interface

  interface
    function sheath_status_name(status) bind(c)
      import
      integer(c_int), value :: status
      type(c_ptr) :: sheath_status_name
    end function

    function sheath_reason_name(reason) bind(c)
      import
      integer(c_int), value :: reason
      type(c_ptr) :: sheath_reason_name
    end function

    subroutine sheath_context_free(context) bind(c)
      import
      type(c_ptr), value :: context
    end subroutine

    function sheath_densities(context, side, count, phi, n_emitted, n_plasma, n_ion, error) &
        bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int), value :: side
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: phi(*)
      real(c_double), intent(out), optional :: n_emitted(*)
      real(c_double), intent(out), optional :: n_plasma(*)
      real(c_double), intent(out), optional :: n_ion(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_densities
    end function

    function sheath_first_integral(context, side, count, phi, value, error) bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int), value :: side
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: phi(*)
      real(c_double), intent(out) :: value(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_first_integral
    end function

    function sheath_solve(context, options, solution, error) bind(c)
      import
      type(c_ptr), value :: context
      type(sheath_options), intent(in), optional :: options
      type(c_ptr), intent(out) :: solution
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solve
    end function

    subroutine sheath_solution_free(solution) bind(c)
      import
      type(c_ptr), value :: solution
    end subroutine

    function sheath_solution_context(solution) bind(c)
      import
      type(c_ptr), value :: solution
      type(c_ptr) :: sheath_solution_context
    end function

    function sheath_solution_summary(solution, summary, error) bind(c)
      import
      type(c_ptr), value :: solution
      type(sheath_summary), intent(inout) :: summary
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_summary
    end function

    function sheath_solution_point(solution, distance, point, error) bind(c)
      import
      type(c_ptr), value :: solution
      real(c_double), value :: distance
      type(sheath_point), intent(inout) :: point
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_point
    end function

    function sheath_solution_profile(solution, count, distance, phi, slope, n_emitted, n_plasma, &
        n_ion, error) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: distance(*)
      real(c_double), intent(out), optional :: phi(*)
      real(c_double), intent(out), optional :: slope(*)
      real(c_double), intent(out), optional :: n_emitted(*)
      real(c_double), intent(out), optional :: n_plasma(*)
      real(c_double), intent(out), optional :: n_ion(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_profile
    end function

    function sheath_solution_impacts(solution, species, top_energy, energy_count, angle_count, &
        shares, error) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int), value :: species
      real(c_double), value :: top_energy
      integer(c_size_t), value :: energy_count
      integer(c_size_t), value :: angle_count
      real(c_double), intent(out) :: shares(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_impacts
    end function

    function sheath_solution_quantity(solution, quantity, count, distance, values, error) &
        bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int), value :: quantity
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: distance(*)
      real(c_double), intent(out) :: values(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_quantity
    end function

    function sheath_solution_compare(solution, count, distance, phi, comparison, error) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: distance(*)
      real(c_double), intent(in) :: phi(*)
      type(sheath_comparison), intent(inout) :: comparison
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_solution_compare
    end function

    function sheath_shape_name(shape) bind(c)
      import
      integer(c_int), value :: shape
      type(c_ptr) :: sheath_shape_name
    end function

    function sheath_paper_create(params, context, error) bind(c)
      import
      type(sheath_paper_params), intent(in) :: params
      type(c_ptr), intent(out) :: context
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_create
    end function

    function sheath_paper_factor(context, factor, value, error) bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int), value :: factor
      real(c_double), intent(out) :: value
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_factor
    end function

    function sheath_paper_currents(context, electron_temperature_ev, ion_mass_kg, currents, &
        error) bind(c)
      import
      type(c_ptr), value :: context
      real(c_double), value :: electron_temperature_ev
      real(c_double), value :: ion_mass_kg
      type(sheath_currents), intent(inout) :: currents
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_currents
    end function

    function sheath_paper_density_from_richardson(context, electron_temperature_ev, &
        work_function_ev, richardson_a_per_m2_k2, density_per_m3, error) bind(c)
      import
      type(c_ptr), value :: context
      real(c_double), value :: electron_temperature_ev
      real(c_double), value :: work_function_ev
      real(c_double), value :: richardson_a_per_m2_k2
      real(c_double), intent(out) :: density_per_m3
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_density_from_richardson
    end function

    function sheath_paper_density_from_radius(context, electron_temperature_ev, radius_m, &
        density_per_m3, error) bind(c)
      import
      type(c_ptr), value :: context
      real(c_double), value :: electron_temperature_ev
      real(c_double), value :: radius_m
      real(c_double), intent(out) :: density_per_m3
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_density_from_radius
    end function

    function sheath_paper_conditions(context, conditions, error) bind(c)
      import
      type(c_ptr), value :: context
      type(sheath_conditions), intent(inout) :: conditions
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_conditions
    end function

    function sheath_paper_residual(context, trial, residual, error) bind(c)
      import
      type(c_ptr), value :: context
      type(sheath_trial), intent(in) :: trial
      type(sheath_residual), intent(inout) :: residual
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_residual
    end function

    function sheath_paper_trial(solution, length, trial, error) bind(c)
      import
      type(c_ptr), value :: solution
      real(c_double), value :: length
      type(sheath_trial), intent(inout) :: trial
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_trial
    end function

    function sheath_paper_integrate(context, options, slope_wall, length, solution, error) &
        bind(c)
      import
      type(c_ptr), value :: context
      type(sheath_options), intent(in), optional :: options
      real(c_double), value :: slope_wall
      real(c_double), value :: length
      type(c_ptr), intent(out) :: solution
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_integrate
    end function

    function sheath_paper_sweep(params, options, gamma_count, gamma, depth_count, depth, status, &
        reason, mach, slope_wall, net_current_a_m, residual, error) bind(c)
      import
      type(sheath_sweep_params), intent(in) :: params
      type(sheath_options), intent(in), optional :: options
      integer(c_size_t), value :: gamma_count
      real(c_double), intent(in) :: gamma(*)
      integer(c_size_t), value :: depth_count
      real(c_double), intent(in) :: depth(*)
      integer(c_int), intent(out), optional :: status(*)
      integer(c_int), intent(out), optional :: reason(*)
      real(c_double), intent(out), optional :: mach(*)
      real(c_double), intent(out), optional :: slope_wall(*)
      real(c_double), intent(out), optional :: net_current_a_m(*)
      real(c_double), intent(out), optional :: residual(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_paper_sweep
    end function

    function sheath_kinetic_create(params, context, error) bind(c)
      import
      type(sheath_kinetic_params), intent(in) :: params
      type(c_ptr), intent(out) :: context
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_kinetic_create
    end function

    function sheath_kinetic_emission_limit(params, emission, error) bind(c)
      import
      type(sheath_kinetic_params), intent(in) :: params
      real(c_double), intent(out) :: emission
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_kinetic_emission_limit
    end function

    function sheath_kinetic_distribution(solution, species, distance, distribution, error) &
        bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int), value :: species
      real(c_double), value :: distance
      type(sheath_distribution), intent(inout) :: distribution
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_kinetic_distribution
    end function

    function sheath_distribution_values(distribution, count, velocity, f, error) bind(c)
      import
      type(sheath_distribution), intent(in) :: distribution
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: velocity(*)
      real(c_double), intent(out) :: f(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_distribution_values
    end function

    function sheath_kinetic_run_setup(solution, phi_end, setup, error) bind(c)
      import
      type(c_ptr), value :: solution
      real(c_double), value :: phi_end
      type(sheath_run_setup), intent(inout) :: setup
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_kinetic_run_setup
    end function

    function sheath_magnetised_create(params, context, error) bind(c)
      import
      type(sheath_magnetised_params), intent(in) :: params
      type(c_ptr), intent(out) :: context
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_magnetised_create
    end function

    function sheath_magnetised_emission_limit(params, options, emission, error) bind(c)
      import
      type(sheath_magnetised_params), intent(in) :: params
      type(sheath_options), intent(in), optional :: options
      real(c_double), intent(out) :: emission
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_magnetised_emission_limit
    end function

    function sheath_magnetised_cutoff(solution, count, moment, speed, error) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: moment(*)
      real(c_double), intent(out) :: speed(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_magnetised_cutoff
    end function

    function sheath_slab_create(params, context, error) bind(c)
      import
      type(sheath_slab_params), intent(in) :: params
      type(c_ptr), intent(out) :: context
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_slab_create
    end function

    function sheath_slab_emission_limit(params, options, emission, error) bind(c)
      import
      type(sheath_slab_params), intent(in) :: params
      type(sheath_options), intent(in), optional :: options
      real(c_double), intent(out) :: emission
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_slab_emission_limit
    end function

    function sheath_wall_summary(params, result, error) bind(c)
      import
      type(sheath_wall_params), intent(in) :: params
      type(sheath_wall_result), intent(inout) :: result
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_summary
    end function

    function sheath_wall_array(count, params, options, results, status, reason, error) bind(c)
      import
      integer(c_size_t), value :: count
      type(sheath_wall_params), intent(in) :: params(*)
      type(sheath_array_options), intent(in), optional :: options
      type(sheath_wall_result), intent(inout), optional :: results(*)
      integer(c_int), intent(out), optional :: status(*)
      integer(c_int), intent(out), optional :: reason(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_array
    end function

    function sheath_wall_states(params, capacity, results, stable, count, error) bind(c)
      import
      type(sheath_wall_params), intent(in) :: params
      integer(c_size_t), value :: capacity
      type(sheath_wall_result), intent(inout), optional :: results(*)
      integer(c_int), intent(out), optional :: stable(*)
      integer(c_size_t), intent(out) :: count
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_states
    end function

    function sheath_caution_text(caution) bind(c)
      import
      integer(c_int), value :: caution
      type(c_ptr) :: sheath_caution_text
    end function

    function sheath_wall_solve(params, options, solution, result, error) bind(c)
      import
      type(sheath_wall_params), intent(in) :: params
      type(sheath_options), intent(in), optional :: options
      type(c_ptr), intent(out) :: solution
      type(sheath_wall_result), intent(inout) :: result
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_solve
    end function

    function sheath_wall_profile(solution, result, count, distance_m, potential_v, &
        field_v_per_m, emitted_per_m3, plasma_per_m3, ion_per_m3, error) bind(c)
      import
      type(c_ptr), value :: solution
      type(sheath_wall_result), intent(in) :: result
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: distance_m(*)
      real(c_double), intent(out), optional :: potential_v(*)
      real(c_double), intent(out), optional :: field_v_per_m(*)
      real(c_double), intent(out), optional :: emitted_per_m3(*)
      real(c_double), intent(out), optional :: plasma_per_m3(*)
      real(c_double), intent(out), optional :: ion_per_m3(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_profile
    end function

    function sheath_wall_quantity(solution, result, quantity, count, distance_m, values, error) &
        bind(c)
      import
      type(c_ptr), value :: solution
      type(sheath_wall_result), intent(in) :: result
      integer(c_int), value :: quantity
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: distance_m(*)
      real(c_double), intent(out) :: values(*)
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_quantity
    end function

    function sheath_wall_emission_limit(params, emitted_a_per_m2, error) bind(c)
      import
      type(sheath_wall_params), intent(in) :: params
      real(c_double), intent(out) :: emitted_a_per_m2
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_emission_limit
    end function

    function sheath_orbit_create(params, context, error) bind(c)
      import
      type(sheath_orbit_params), intent(in) :: params
      type(c_ptr), intent(out) :: context
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_orbit_create
    end function

    function sheath_version() bind(c)
      import
      type(c_ptr) :: sheath_version
    end function

    function sheath_simd_name() bind(c)
      import
      type(c_ptr) :: sheath_simd_name
    end function

    function sheath_wall_run_setup(solution, result, potential_end_v, run, error) bind(c)
      import
      type(c_ptr), value :: solution
      type(sheath_wall_result), intent(in) :: result
      real(c_double), value :: potential_end_v
      type(sheath_wall_run), intent(inout) :: run
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_run_setup
    end function

    function sheath_wall_compare(solution, result, frame, count, position_m, potential_v, &
        field_v_per_m, electron_per_m3, ion_per_m3, comparison, error) bind(c)
      import
      type(c_ptr), value :: solution
      type(sheath_wall_result), intent(in) :: result
      type(sheath_run_frame), intent(in), optional :: frame
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: position_m(*)
      real(c_double), intent(in) :: potential_v(*)
      real(c_double), intent(in), optional :: field_v_per_m(*)
      real(c_double), intent(in), optional :: electron_per_m3(*)
      real(c_double), intent(in), optional :: ion_per_m3(*)
      type(sheath_wall_comparison), intent(inout) :: comparison
      type(sheath_error), intent(inout), optional :: error
      integer(c_int) :: sheath_wall_compare
    end function
  end interface

contains

  ! The text of a C string, such as sheath_version() returns.
  function sheath_string(c_string) result(text)
    type(c_ptr), intent(in) :: c_string
    character(len=:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_string, letters, [SHEATH_MESSAGE_SIZE])
    call copy_text(letters, text)
  end function

  ! An error's message.
  function sheath_message(error) result(text)
    type(sheath_error), intent(in) :: error
    character(len=:), allocatable :: text
    call copy_text(error%message, text)
  end function

  subroutine copy_text(letters, text)
    character(kind=c_char), intent(in) :: letters(:)
    character(len=:), allocatable, intent(out) :: text
    integer :: i
    text = ''
    do i = 1, size(letters)
      if (letters(i) == c_null_char) exit
      text = text // letters(i)
    end do
  end subroutine
end module
