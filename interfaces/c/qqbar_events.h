/* Whole events and the Green function in momentum space, for C; link with -lqqbar. docs/events.md and
 * docs/green_function.md. The conventions are those of qqbar.h, and threads can share every handle but the options. */
#ifndef QQBAR_EVENTS_H
#define QQBAR_EVENTS_H

#include <stdint.h>

#include "qqbar.h"

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

/* The places of the particles in an event. */
enum {
  QQBAR_ELECTRON,
  QQBAR_POSITRON,
  QQBAR_TOP,
  QQBAR_ANTITOP,
  QQBAR_W_PLUS,
  QQBAR_B,
  QQBAR_W_MINUS,
  QQBAR_ANTI_B,
  QQBAR_W_PLUS_DOWN,
  QQBAR_W_PLUS_UP,
  QQBAR_W_MINUS_DOWN,
  QQBAR_W_MINUS_UP,
  QQBAR_ELECTRON_PHOTON,
  QQBAR_POSITRON_PHOTON,
  QQBAR_PARTICLES
};

/* As in the Les Houches accord: mothers count from 1. The status of a photon that was not radiated is 0. */
typedef struct qqbar_particle {
  int id, status, first_mother, last_mother, colour, anticolour;
  double e, px, py, pz, mass;
} qqbar_particle;

typedef struct qqbar_whole_event {
  double x1, x2, reduced_energy, weight;
  int helicity;
  qqbar_particle particles[QQBAR_PARTICLES];
} qqbar_whole_event;

typedef struct qqbar_event_options qqbar_event_options;
typedef struct qqbar_generator qqbar_generator;
typedef struct qqbar_green qqbar_green;
typedef struct qqbar_green_table qqbar_green_table;

int qqbar_event_options_new(qqbar_event_options** options);
/* The value is text, such as "muon", "true" or "0.1086". */
int qqbar_event_options_set(qqbar_event_options* options, const char* name, const char* value);
void qqbar_event_options_free(qqbar_event_options* options);

/* beams and options may be NULL, for no beam effect and the defaults. */
int qqbar_generator_new(const qqbar_model* model, const qqbar_beams* beams, double sqrt_s,
                        const qqbar_event_options* options, qqbar_generator** generator);
void qqbar_generator_free(qqbar_generator* generator);
int qqbar_generator_cross_section(const qqbar_generator* generator, double* cross_section);
/* uniform(state) is the caller's generator of numbers between 0 and 1. */
int qqbar_generate(const qqbar_generator* generator, double (*uniform)(void*), void* state, qqbar_whole_event* event);
/* The events that `qqbar events` writes with this --seed and --skip. Ask for thousands at a time: a call first repeats
 * up to 499 events. */
int qqbar_generate_from_seed(const qqbar_generator* generator, int64_t seed, int64_t skip, size_t count,
                             qqbar_whole_event* events);
int qqbar_generator_bound_violations(const qqbar_generator* generator, int64_t* count);
/* One line for each reason not to trust the events so far; it is cut to fit `size` bytes, and empty if there is none.
 */
int qqbar_generator_warnings(const qqbar_generator* generator, char* text, size_t size);

/* colour is "singlet" or "octet". Energies count from twice the pole mass, and wave is 0 for S or 1 for P. */
int qqbar_green_new(const qqbar_model* model, const char* colour, qqbar_green** green);
void qqbar_green_free(qqbar_green* green);
/* The vertex function at one energy. `vertices` takes 2 count numbers: real and imaginary parts in turn. */
int qqbar_green_vertices(const qqbar_green* green, int wave, double energy, const double* momenta, size_t count,
                         double* vertices);
/* Im G(0, 0) in GeV^2. */
int qqbar_green_at_origin(const qqbar_green* green, double energy, double* imaginary_part);
int qqbar_green_warnings(const qqbar_green* green, double energy, char* text, size_t size);

/* The Green function at the origin that the cross section uses. insertion is "total", or one of docs/green_function.md.
 * `terms` takes eight numbers: the real and imaginary parts of the terms from LO to N3LO. */
int qqbar_origin_green(const qqbar_model* model, const char* insertion, double energy, double* terms);

int qqbar_green_table_new(const qqbar_green* green, double lowest_energy, double highest_energy,
                          qqbar_green_table** table);
void qqbar_green_table_free(qqbar_green_table* table);
/* `vertex` takes two numbers. */
int qqbar_green_table_vertex(const qqbar_green_table* table, int wave, double energy, double momentum, double* vertex);
/* The status is QQBAR_BAD_ENERGY for a pair mass outside the table. */
int qqbar_green_table_weight(const qqbar_green_table* table, double pair_mass, double momentum, double* weight);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
