! Whole events and the Green function for Fortran 2003; qqbar_events.h describes them. Compile this file with your
! program, beside qqbar.f90. The places of the particles count from 1 here, as the mothers do.
module qqbar_events
  use, intrinsic :: iso_c_binding
  implicit none

  integer, parameter :: qqbar_electron = 1, qqbar_positron = 2, qqbar_top = 3, qqbar_antitop = 4, qqbar_w_plus = 5, &
                        qqbar_b = 6, qqbar_w_minus = 7, qqbar_anti_b = 8, qqbar_w_plus_down = 9, qqbar_w_plus_up = 10, &
                        qqbar_w_minus_down = 11, qqbar_w_minus_up = 12, qqbar_electron_photon = 13, &
                        qqbar_positron_photon = 14, qqbar_particles = 14

  type, bind(c) :: qqbar_particle
    integer(c_int) :: id, status, first_mother, last_mother, colour, anticolour
    real(c_double) :: e, px, py, pz, mass
  end type

  type, bind(c) :: qqbar_whole_event
    real(c_double) :: x1, x2, reduced_energy, weight
    integer(c_int) :: helicity
    type(qqbar_particle) :: particles(qqbar_particles)
  end type

  interface
    integer(c_int) function qqbar_event_options_new(options) bind(c)
      import
      type(c_ptr), intent(out) :: options
    end function

    integer(c_int) function qqbar_event_options_set(options, name, value) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*), value(*)
    end function

    subroutine qqbar_event_options_free(options) bind(c)
      import
      type(c_ptr), value :: options
    end subroutine

    integer(c_int) function qqbar_generator_new(model, beams, sqrt_s, options, generator) bind(c)
      import
      type(c_ptr), value :: model, beams, options
      real(c_double), value :: sqrt_s
      type(c_ptr), intent(out) :: generator
    end function

    subroutine qqbar_generator_free(generator) bind(c)
      import
      type(c_ptr), value :: generator
    end subroutine

    integer(c_int) function qqbar_generator_cross_section(generator, cross_section) bind(c)
      import
      type(c_ptr), value :: generator
      real(c_double), intent(out) :: cross_section
    end function

    integer(c_int) function qqbar_generate(generator, uniform, state, event) bind(c)
      import
      type(c_ptr), value :: generator, state
      type(c_funptr), value :: uniform
      type(qqbar_whole_event), intent(out) :: event
    end function

    integer(c_int) function qqbar_generate_from_seed(generator, seed, skip, count, events) bind(c)
      import
      type(c_ptr), value :: generator
      integer(c_int64_t), value :: seed, skip
      integer(c_size_t), value :: count
      type(qqbar_whole_event), intent(out) :: events(*)
    end function

    integer(c_int) function qqbar_generator_bound_violations(generator, count) bind(c)
      import
      type(c_ptr), value :: generator
      integer(c_int64_t), intent(out) :: count
    end function

    integer(c_int) function qqbar_generator_warnings(generator, text, size) bind(c)
      import
      type(c_ptr), value :: generator
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: size
    end function

    integer(c_int) function qqbar_green_new(model, colour, green) bind(c)
      import
      type(c_ptr), value :: model
      character(kind=c_char), intent(in) :: colour(*)
      type(c_ptr), intent(out) :: green
    end function

    subroutine qqbar_green_free(green) bind(c)
      import
      type(c_ptr), value :: green
    end subroutine

    integer(c_int) function qqbar_green_vertices(green, wave, energy, momenta, count, vertices) bind(c)
      import
      type(c_ptr), value :: green
      integer(c_int), value :: wave
      real(c_double), value :: energy
      real(c_double), intent(in) :: momenta(*)
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(out) :: vertices(*)
    end function

    integer(c_int) function qqbar_green_at_origin(green, energy, imaginary_part) bind(c)
      import
      type(c_ptr), value :: green
      real(c_double), value :: energy
      real(c_double), intent(out) :: imaginary_part
    end function

    integer(c_int) function qqbar_green_warnings(green, energy, text, size) bind(c)
      import
      type(c_ptr), value :: green
      real(c_double), value :: energy
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: size
    end function

    integer(c_int) function qqbar_origin_green(model, insertion, energy, terms) bind(c)
      import
      type(c_ptr), value :: model
      character(kind=c_char), intent(in) :: insertion(*)
      real(c_double), value :: energy
      complex(c_double_complex), intent(out) :: terms(0:3)
    end function

    integer(c_int) function qqbar_green_table_new(green, lowest_energy, highest_energy, table) bind(c)
      import
      type(c_ptr), value :: green
      real(c_double), value :: lowest_energy, highest_energy
      type(c_ptr), intent(out) :: table
    end function

    subroutine qqbar_green_table_free(table) bind(c)
      import
      type(c_ptr), value :: table
    end subroutine

    integer(c_int) function qqbar_green_table_vertex(table, wave, energy, momentum, vertex) bind(c)
      import
      type(c_ptr), value :: table
      integer(c_int), value :: wave
      real(c_double), value :: energy, momentum
      complex(c_double_complex), intent(out) :: vertex
    end function

    integer(c_int) function qqbar_green_table_weight(table, pair_mass, momentum, weight) bind(c)
      import
      type(c_ptr), value :: table
      real(c_double), value :: pair_mass, momentum
      real(c_double), intent(out) :: weight
    end function
  end interface
end module
