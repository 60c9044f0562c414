! Draws dileptonic top pairs at 344 GeV, and looks up a toponium weight.
program top_events
  use qqbar
  use qqbar_events
  implicit none
  integer(c_size_t), parameter :: count = 5000
  type(c_ptr) :: settings, model, options, generator, green, table
  type(qqbar_whole_event), allocatable :: events(:)
  real(c_double) :: cross_section, weight

  call qqbar_check(qqbar_settings_new('top'//c_null_char, settings))
  call qqbar_check(qqbar_model_new(settings, model))
  call qqbar_check(qqbar_event_options_new(options))
  call qqbar_check(qqbar_event_options_set(options, 'w_plus'//c_null_char, 'muon'//c_null_char))
  call qqbar_check(qqbar_event_options_set(options, 'w_minus'//c_null_char, 'electron'//c_null_char))
  call qqbar_check(qqbar_generator_new(model, c_null_ptr, 344d0, options, generator))
  call qqbar_check(qqbar_generator_cross_section(generator, cross_section))

  allocate (events(count))
  call qqbar_check(qqbar_generate_from_seed(generator, 1_c_int64_t, 0_c_int64_t, count, events))
  print '(f6.3, a, i3, a, f4.0, a)', 1000*cross_section, ' fb; particle ', events(1)%particles(qqbar_w_plus_down)%id, &
    ' has on average ', sum(events%particles(qqbar_w_plus_down)%e)/count, ' GeV'

  call qqbar_check(qqbar_green_new(model, 'singlet'//c_null_char, green))
  call qqbar_check(qqbar_green_table_new(green, -10d0, 10d0, table))
  call qqbar_check(qqbar_green_table_weight(table, 344d0, 20d0, weight))
  print '(a, f5.1)', 'singlet weight', weight

  call qqbar_green_table_free(table)
  call qqbar_green_free(green)
  call qqbar_generator_free(generator)
  call qqbar_event_options_free(options)
  call qqbar_model_free(model)
  call qqbar_settings_free(settings)
end program
