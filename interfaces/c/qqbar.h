/** @file
 * The C interface of qqbar; link with -lqqbar. docs/c.md.
 *
 * Each function returns QQBAR_OK or an error code, and no exception leaves it. Models and samplers are immutable, so
 * threads can share them. Energies and masses are in GeV, cross sections in pb. */
#ifndef QQBAR_H
#define QQBAR_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

enum {
  QQBAR_OK = 0,
  QQBAR_BAD_ARGUMENT = 1,
  QQBAR_BAD_ENERGY = 2, /**< the model is fine, but cannot be evaluated at this energy */
  QQBAR_BAD_FILE = 3,
  QQBAR_NO_MEMORY = 4,
  QQBAR_FAILURE = 5
};

typedef struct qqbar_settings qqbar_settings;
typedef struct qqbar_model qqbar_model;
typedef struct qqbar_beams qqbar_beams;
typedef struct qqbar_sampler qqbar_sampler;

typedef struct qqbar_event {
  double x1, x2, reduced_energy, weight;
} qqbar_event;

const char* qqbar_version(void);
/** Of the last error in this thread. */
const char* qqbar_error_message(void);

/** quark is "top" or "bottom". The names are those of docs/options.md, such as "polarisation_electron",
 * "continuum" or "preset". */
int qqbar_settings_new(const char* quark, qqbar_settings** settings);
int qqbar_settings_set(qqbar_settings* settings, const char* name, double value);
int qqbar_settings_set_text(qqbar_settings* settings, const char* name, const char* value);
int qqbar_settings_get(const qqbar_settings* settings, const char* name, double* value);
void qqbar_settings_free(qqbar_settings* settings);

int qqbar_alpha_s(const qqbar_settings* settings, double* alpha_s);
int qqbar_top_width(const qqbar_settings* settings, const char* order, double* width);
/** scale may be NULL, for the default of that scheme. */
int qqbar_convert_mass(const qqbar_settings* settings, const char* scheme, const double* scale, double* mass);

int qqbar_model_new(const qqbar_settings* settings, qqbar_model** model);
void qqbar_model_free(qqbar_model* model);
int qqbar_cross_section(const qqbar_model* model, double sqrt_s, double* cross_section);
int qqbar_cross_sections(const qqbar_model* model, const double* sqrt_s, size_t count, double* cross_sections);
int qqbar_r_ratio(const qqbar_model* model, double sqrt_s, double* r_ratio);
int qqbar_pole_mass(const qqbar_model* model, double* mass);
int qqbar_threshold(const qqbar_model* model, double* sqrt_s);
int qqbar_valid_range(const qqbar_model* model, double* low, double* high);
int qqbar_energy_level(const qqbar_model* model, int n, double* energy);
int qqbar_residue(const qqbar_model* model, int n, double* residue);
int qqbar_wave_function_squared(const qqbar_model* model, int n, double* psi2);
/** upper may be NULL, for four times the pole mass. */
int qqbar_moment(const qqbar_model* model, int n, int levels, const double* upper, double* resonances,
                 double* continuum);
/** (sigma_L - sigma_R)/(sigma_L + sigma_R) at each energy, whatever the polarisations of the model. */
int qqbar_left_right_asymmetries(const qqbar_model* model, const double* sqrt_s, size_t count, double* asymmetries);
/** The shares of the threshold result and of the outer one in a top cross section, which add up to it. */
int qqbar_split(const qqbar_model* model, double sqrt_s, double* threshold, double* outer);
/** The estimated relative error of a top cross section with the option "continuum". */
int qqbar_continuum_error(const qqbar_model* model, double sqrt_s, double* relative_error);

/** New beams have no effect; each call adds or replaces one. */
int qqbar_beams_new(qqbar_beams** beams);
int qqbar_beams_set_radiation(qqbar_beams* beams, double alpha);
/** The radiation for a measurement, with alpha(0). particle is "electron" or "muon"; pairs is 1 unless a study leaves
 * out the radiation of fermion pairs. */
int qqbar_beams_set_precise_radiation(qqbar_beams* beams, const char* particle, int pairs);
int qqbar_beams_set_lowest_energy(qqbar_beams* beams, double sqrt_s);
int qqbar_beams_set_spread_per_beam(qqbar_beams* beams, double relative);
int qqbar_beams_set_spread_in_sqrt_s(qqbar_beams* beams, double gev);
/** The standard deviation of sqrt(s) is gev (sqrt(s)/at_sqrt_s)^power. */
int qqbar_beams_set_spread_power_law(qqbar_beams* beams, double gev, double at_sqrt_s, double power);
/** There is one edge more than bins. */
int qqbar_beams_set_histogram(qqbar_beams* beams, const double* edges, const double* weights, size_t bins);
/** weights may be NULL. */
int qqbar_beams_set_events(qqbar_beams* beams, const double* x1, const double* x2, const double* weights, size_t count);
void qqbar_beams_free(qqbar_beams* beams);
int qqbar_observed_cross_sections(const qqbar_model* model, const qqbar_beams* beams, const double* sqrt_s,
                                  size_t count, double* cross_sections);

int qqbar_sampler_new(const qqbar_model* model, const qqbar_beams* beams, double sqrt_s, qqbar_sampler** sampler);
void qqbar_sampler_free(qqbar_sampler* sampler);
int qqbar_sampler_cross_section(const qqbar_sampler* sampler, double* cross_section);
/** uniform(state) is the caller's generator of numbers between 0 and 1. */
int qqbar_draw(const qqbar_sampler* sampler, double (*uniform)(void*), void* state, int weighted, qqbar_event* event);
int qqbar_event_weight(const qqbar_sampler* sampler, double reduced_energy, double generator_pb, double* weight);

/** Why the cross sections at these energies should not be trusted; docs/warnings.md. beams may be NULL. Each query
 * gives the number of warnings that it found, at most one for each topic. */
int qqbar_warnings(const qqbar_model* model, const qqbar_beams* beams, const double* sqrt_s, size_t count,
                   size_t* found);
int qqbar_level_warnings(const qqbar_model* model, int n, size_t* found);
int qqbar_moment_warnings(const qqbar_model* model, int n, int levels, const double* upper, size_t* found);
int qqbar_sampler_warnings(const qqbar_sampler* sampler, size_t* found);
/** Of the last query in this thread. index counts from 0; past the end the text is empty. */
const char* qqbar_warning_topic(size_t index);
const char* qqbar_warning_message(size_t index);

/** A function of the drop-in layer by name, for the Wolfram package; docs/wolfram.md. A result that is text is then in
 * qqbar_call_text(). It takes over the warnings of that layer: those of the last call are in qqbar_call_warning(). */
int qqbar_call(const char* function, const char* arguments, const char* options, double* result);
const char* qqbar_call_text(void);
const char* qqbar_call_warning(void);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
