/* The C interface as version 1.0.0 had it. */
#include <stdio.h>

#include <qqbar.h>

int main(void) {
  qqbar_settings* settings = NULL;
  qqbar_model* model = NULL;
  qqbar_beams* beams = NULL;
  const double energies[2] = {343, 345}, edges[3] = {0.98, 0.995, 1}, weights[2] = {1, 3};
  double plain[2] = {0}, observed[2] = {0}, msbar = 0, width = 0, level = 0;
  const int failed = qqbar_settings_new("top", &settings) || qqbar_settings_set(settings, "mass", 171.6) ||
                     qqbar_settings_set_text(settings, "order", "n2lo") || qqbar_model_new(settings, &model) ||
                     qqbar_cross_sections(model, energies, 2, plain) || qqbar_energy_level(model, 1, &level) ||
                     qqbar_convert_mass(settings, "msbar_shift", NULL, &msbar) ||
                     qqbar_top_width(settings, "nlo", &width) || qqbar_beams_new(&beams) ||
                     qqbar_beams_set_radiation(beams, 1 / 128.944) || qqbar_beams_set_spread_in_sqrt_s(beams, 0.4) ||
                     qqbar_beams_set_histogram(beams, edges, weights, 2) ||
                     qqbar_observed_cross_sections(model, beams, energies, 2, observed);
  printf("%.9g %.9g %.9g %.9g %.9g %.9g %.9g\n", plain[0], plain[1], observed[0], observed[1], msbar, width, level);
  printf("status %d\n", qqbar_cross_section(model, -1, plain));
  qqbar_beams_free(beams);
  qqbar_model_free(model);
  qqbar_settings_free(settings);
  return failed;
}
