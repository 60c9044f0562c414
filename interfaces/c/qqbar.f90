! The C interface of qqbar for Fortran 2003; qqbar.h describes it. Compile this file with your program.
! Strings end with c_null_char. An optional number is c_null_ptr, or c_loc of the number.
module qqbar
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int), parameter :: qqbar_ok = 0, qqbar_bad_argument = 1, qqbar_bad_energy = 2, qqbar_bad_file = 3, &
                               qqbar_no_memory = 4, qqbar_failure = 5

  type, bind(c) :: qqbar_event
    real(c_double) :: x1, x2, reduced_energy, weight
  end type

  interface
    type(c_ptr) function qqbar_error_message() bind(c)
      import
    end function

    integer(c_int) function qqbar_settings_new(quark, settings) bind(c)
      import
      character(kind=c_char), intent(in) :: quark(*)
      type(c_ptr), intent(out) :: settings
    end function

    integer(c_int) function qqbar_settings_set(settings, name, value) bind(c)
      import
      type(c_ptr), value :: settings
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), value :: value
    end function

    integer(c_int) function qqbar_settings_set_text(settings, name, value) bind(c)
      import
      type(c_ptr), value :: settings
      character(kind=c_char), intent(in) :: name(*), value(*)
    end function

    integer(c_int) function qqbar_settings_get(settings, name, value) bind(c)
      import
      type(c_ptr), value :: settings
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out) :: value
    end function

    subroutine qqbar_settings_free(settings) bind(c)
      import
      type(c_ptr), value :: settings
    end subroutine

    integer(c_int) function qqbar_alpha_s(settings, alpha_s) bind(c)
      import
      type(c_ptr), value :: settings
      real(c_double), intent(out) :: alpha_s
    end function

    integer(c_int) function qqbar_top_width(settings, order, width) bind(c)
      import
      type(c_ptr), value :: settings
      character(kind=c_char), intent(in) :: order(*)
      real(c_double), intent(out) :: width
    end function

    integer(c_int) function qqbar_convert_mass(settings, scheme, scale, mass) bind(c)
      import
      type(c_ptr), value :: settings, scale
      character(kind=c_char), intent(in) :: scheme(*)
      real(c_double), intent(out) :: mass
    end function

    integer(c_int) function qqbar_model_new(settings, model) bind(c)
      import
      type(c_ptr), value :: settings
      type(c_ptr), intent(out) :: model
    end function

    subroutine qqbar_model_free(model) bind(c)
      import
      type(c_ptr), value :: model
    end subroutine

    integer(c_int) function qqbar_cross_section(model, sqrt_s, cross_section) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: sqrt_s
      real(c_double), intent(out) :: cross_section
    end function

    integer(c_int) function qqbar_cross_sections(model, sqrt_s, count, cross_sections) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), intent(in) :: sqrt_s(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out) :: cross_sections(*)
    end function

    integer(c_int) function qqbar_r_ratio(model, sqrt_s, r_ratio) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: sqrt_s
      real(c_double), intent(out) :: r_ratio
    end function

    integer(c_int) function qqbar_pole_mass(model, mass) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), intent(out) :: mass
    end function

    integer(c_int) function qqbar_threshold(model, sqrt_s) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), intent(out) :: sqrt_s
    end function

    integer(c_int) function qqbar_valid_range(model, low, high) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), intent(out) :: low, high
    end function

    integer(c_int) function qqbar_energy_level(model, n, energy) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_int), value :: n
      real(c_double), intent(out) :: energy
    end function

    integer(c_int) function qqbar_residue(model, n, residue) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_int), value :: n
      real(c_double), intent(out) :: residue
    end function

    integer(c_int) function qqbar_wave_function_squared(model, n, psi2) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_int), value :: n
      real(c_double), intent(out) :: psi2
    end function

    integer(c_int) function qqbar_moment(model, n, levels, upper, resonances, continuum) bind(c)
      import
      type(c_ptr), value :: model, upper
      integer(c_int), value :: n, levels
      real(c_double), intent(out) :: resonances, continuum
    end function

    integer(c_int) function qqbar_left_right_asymmetries(model, sqrt_s, count, asymmetries) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), intent(in) :: sqrt_s(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out) :: asymmetries(*)
    end function

    integer(c_int) function qqbar_split(model, sqrt_s, threshold, outer) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: sqrt_s
      real(c_double), intent(out) :: threshold, outer
    end function

    integer(c_int) function qqbar_continuum_error(model, sqrt_s, relative_error) bind(c)
      import
      type(c_ptr), value :: model
      real(c_double), value :: sqrt_s
      real(c_double), intent(out) :: relative_error
    end function

    integer(c_int) function qqbar_beams_new(beams) bind(c)
      import
      type(c_ptr), intent(out) :: beams
    end function

    integer(c_int) function qqbar_beams_set_radiation(beams, alpha) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), value :: alpha
    end function

    integer(c_int) function qqbar_beams_set_precise_radiation(beams, particle, pairs) bind(c)
      import
      type(c_ptr), value :: beams
      character(kind=c_char), intent(in) :: particle(*)
      integer(c_int), value :: pairs
    end function

    integer(c_int) function qqbar_beams_set_lowest_energy(beams, sqrt_s) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), value :: sqrt_s
    end function

    integer(c_int) function qqbar_beams_set_spread_per_beam(beams, relative) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), value :: relative
    end function

    integer(c_int) function qqbar_beams_set_spread_in_sqrt_s(beams, gev) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), value :: gev
    end function

    integer(c_int) function qqbar_beams_set_spread_power_law(beams, gev, at_sqrt_s, power) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), value :: gev, at_sqrt_s, power
    end function

    integer(c_int) function qqbar_beams_set_histogram(beams, edges, weights, bins) bind(c)
      import
      type(c_ptr), value :: beams
      real(c_double), intent(in) :: edges(*), weights(*)
      integer(c_size_t), value :: bins
    end function

    integer(c_int) function qqbar_beams_set_events(beams, x1, x2, weights, count) bind(c)
      import
      type(c_ptr), value :: beams, weights
      real(c_double), intent(in) :: x1(*), x2(*)
      integer(c_size_t), value :: count
    end function

    subroutine qqbar_beams_free(beams) bind(c)
      import
      type(c_ptr), value :: beams
    end subroutine

    integer(c_int) function qqbar_observed_cross_sections(model, beams, sqrt_s, count, cross_sections) bind(c)
      import
      type(c_ptr), value :: model, beams
      real(c_double), intent(in) :: sqrt_s(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out) :: cross_sections(*)
    end function

    integer(c_int) function qqbar_sampler_new(model, beams, sqrt_s, sampler) bind(c)
      import
      type(c_ptr), value :: model, beams
      real(c_double), value :: sqrt_s
      type(c_ptr), intent(out) :: sampler
    end function

    subroutine qqbar_sampler_free(sampler) bind(c)
      import
      type(c_ptr), value :: sampler
    end subroutine

    integer(c_int) function qqbar_sampler_cross_section(sampler, cross_section) bind(c)
      import
      type(c_ptr), value :: sampler
      real(c_double), intent(out) :: cross_section
    end function

    integer(c_int) function qqbar_draw(sampler, uniform, state, weighted, event) bind(c)
      import
      type(c_ptr), value :: sampler, state
      type(c_funptr), value :: uniform
      integer(c_int), value :: weighted
      type(qqbar_event), intent(out) :: event
    end function

    integer(c_int) function qqbar_event_weight(sampler, reduced_energy, generator_pb, weight) bind(c)
      import
      type(c_ptr), value :: sampler
      real(c_double), value :: reduced_energy, generator_pb
      real(c_double), intent(out) :: weight
    end function

    integer(c_int) function qqbar_warnings(model, beams, sqrt_s, count, found) bind(c)
      import
      type(c_ptr), value :: model, beams
      real(c_double), intent(in) :: sqrt_s(*)
      integer(c_size_t), value :: count
      integer(c_size_t), intent(out) :: found
    end function

    integer(c_int) function qqbar_level_warnings(model, n, found) bind(c)
      import
      type(c_ptr), value :: model
      integer(c_int), value :: n
      integer(c_size_t), intent(out) :: found
    end function

    integer(c_int) function qqbar_moment_warnings(model, n, levels, upper, found) bind(c)
      import
      type(c_ptr), value :: model, upper
      integer(c_int), value :: n, levels
      integer(c_size_t), intent(out) :: found
    end function

    integer(c_int) function qqbar_sampler_warnings(sampler, found) bind(c)
      import
      type(c_ptr), value :: sampler
      integer(c_size_t), intent(out) :: found
    end function

    type(c_ptr) function qqbar_warning_topic(index) bind(c)
      import
      integer(c_size_t), value :: index
    end function

    type(c_ptr) function qqbar_warning_message(index) bind(c)
      import
      integer(c_size_t), value :: index
    end function
  end interface

contains

  ! A text of the library as a Fortran string.
  function qqbar_text(address) result(text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: length

    call c_f_pointer(address, letters, [1024])
    length = 0
    do while (letters(length + 1) /= c_null_char)
      length = length + 1
    end do
    text = transfer(letters(1:length), repeat(' ', length))
  end function

  ! Stops with the message of the library unless the status is qqbar_ok.
  subroutine qqbar_check(status)
    use, intrinsic :: iso_fortran_env, only: error_unit
    integer(c_int), intent(in) :: status

    if (status == qqbar_ok) return
    write (error_unit, '(a)') qqbar_text(qqbar_error_message())
    stop 1
  end subroutine

  ! Writes the warnings that the last query found to standard error.
  subroutine qqbar_show_warnings(found)
    use, intrinsic :: iso_fortran_env, only: error_unit
    integer(c_size_t), intent(in) :: found
    integer(c_size_t) :: i

    do i = 0, found - 1
      write (error_unit, '(2a)') 'qqbar: warning: ', qqbar_text(qqbar_warning_message(i))
    end do
  end subroutine
end module
