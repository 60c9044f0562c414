! Draws beam fractions for top pairs at 344 GeV with Fortran's own random numbers.
module random_source
  use, intrinsic :: iso_c_binding
  implicit none
contains
  real(c_double) function uniform(state) bind(c)
    type(c_ptr), value :: state
    if (c_associated(state)) stop 'this generator has no state'
    call random_number(uniform)
  end function
end module

program generator
  use qqbar
  use random_source
  implicit none
  integer, parameter :: draws = 100000
  type(c_ptr) :: settings, model, beams, sampler
  type(qqbar_event) :: event
  real(c_double) :: cross_section, energy
  integer(c_size_t) :: found
  integer :: i

  call qqbar_check(qqbar_settings_new('top'//c_null_char, settings))
  call qqbar_check(qqbar_settings_set(settings, 'mass'//c_null_char, 171.5d0))
  call qqbar_check(qqbar_model_new(settings, model))
  call qqbar_check(qqbar_beams_new(beams))
  call qqbar_check(qqbar_beams_set_radiation(beams, 1/128.944d0))
  call qqbar_check(qqbar_beams_set_spread_per_beam(beams, 0.00186d0))
  call qqbar_check(qqbar_sampler_new(model, beams, 344d0, sampler))
  call qqbar_check(qqbar_sampler_warnings(sampler, found))
  call qqbar_show_warnings(found)
  call qqbar_check(qqbar_sampler_cross_section(sampler, cross_section))

  energy = 0
  do i = 1, draws
    call qqbar_check(qqbar_draw(sampler, c_funloc(uniform), c_null_ptr, 0, event))
    energy = energy + event%reduced_energy/draws
  end do
  print '(a, f8.6, a, f5.1, a)', 'cross section ', cross_section, ' pb, mean reduced energy ', energy, ' GeV'

  call qqbar_sampler_free(sampler)
  call qqbar_beams_free(beams)
  call qqbar_model_free(model)
  call qqbar_settings_free(settings)
end program
