! The Fortran module as version 1.0.0 had it.
program released
  use qqbar
  implicit none
  type(c_ptr) :: settings, model
  real(c_double) :: resonances, continuum, level, sigma(2)

  call qqbar_check(qqbar_settings_new('bottom'//c_null_char, settings))
  call qqbar_check(qqbar_settings_set(settings, 'mass'//c_null_char, 4.53d0))
  call qqbar_check(qqbar_model_new(settings, model))
  call qqbar_check(qqbar_moment(model, 10, 6, c_null_ptr, resonances, continuum))
  call qqbar_check(qqbar_energy_level(model, 1, level))
  call qqbar_check(qqbar_cross_sections(model, [10.2d0, 10.6d0], 2_c_size_t, sigma))
  print '(5es18.9)', resonances, continuum, level, sigma
  print '(l1)', qqbar_energy_level(model, 0, level) == qqbar_bad_argument
  call qqbar_model_free(model)
  call qqbar_settings_free(settings)
end program
