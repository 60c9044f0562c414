#include <stdio.h>

#include <qqbar.h>

int main(void) {
  qqbar_settings* settings = NULL;
  qqbar_model* model = NULL;
  double sigma = 0;
  const int failed = qqbar_settings_new("top", &settings) || qqbar_settings_set(settings, "mass", 171.5) ||
                     qqbar_model_new(settings, &model) || qqbar_cross_section(model, 344, &sigma);
  if (failed) {
    fprintf(stderr, "%s\n", qqbar_error_message());
  } else {
    printf("%.6f pb\n", sigma);
  }
  qqbar_model_free(model);
  qqbar_settings_free(settings);
  return failed;
}
