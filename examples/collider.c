/* Polarised beams with precise radiation, from the peak into the continuum. */
#include <stdio.h>

#include <qqbar.h>

int main(void) {
  qqbar_settings* settings = NULL;
  qqbar_model* model = NULL;
  qqbar_beams* beams = NULL;
  const double sqrt_s[2] = {344, 380};
  double sigma[2] = {0}, asymmetry[2] = {0};
  size_t found = 0;
  const int failed =
      qqbar_settings_new("top", &settings) || qqbar_settings_set(settings, "polarisation_electron", -0.8) ||
      qqbar_settings_set_text(settings, "continuum", "true") || qqbar_model_new(settings, &model) ||
      qqbar_beams_new(&beams) || qqbar_beams_set_precise_radiation(beams, "electron", 1) ||
      qqbar_observed_cross_sections(model, beams, sqrt_s, 2, sigma) ||
      qqbar_left_right_asymmetries(model, sqrt_s, 2, asymmetry) || qqbar_warnings(model, beams, sqrt_s, 2, &found);
  if (failed) fprintf(stderr, "%s\n", qqbar_error_message());
  for (size_t i = 0; i < found; ++i) fprintf(stderr, "warning: %s\n", qqbar_warning_message(i));
  for (int i = 0; i < 2 && !failed; ++i) printf("%g GeV  %.4f pb  A_LR %.3f\n", sqrt_s[i], sigma[i], asymmetry[i]);
  qqbar_beams_free(beams);
  qqbar_model_free(model);
  qqbar_settings_free(settings);
  return failed;
}
