// The Green function at the origin, with its insertions by name.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <qqbar/origin_green.hpp>

#include "../table/model.hpp"

namespace qqbar::runtime {

struct origin_insertion {
  const char* name;
  terms_by_order origin_green_terms::*terms;
};

inline constexpr std::array<origin_insertion, 11> origin_insertions{{{"total", &origin_green_terms::total},
                                                                     {"coulomb", &origin_green_terms::coulomb},
                                                                     {"qed", &origin_green_terms::qed},
                                                                     {"kinetic", &origin_green_terms::kinetic},
                                                                     {"delta", &origin_green_terms::delta},
                                                                     {"r2inv", &origin_green_terms::r2inv},
                                                                     {"p2", &origin_green_terms::p2},
                                                                     {"ultrasoft", &origin_green_terms::ultrasoft},
                                                                     {"higgs", &origin_green_terms::higgs},
                                                                     {"light_quark", &origin_green_terms::light_quark},
                                                                     {"p_wave", &origin_green_terms::p_wave}}};

/// Throws if there is none of this name.
const origin_insertion& insertion_named(const std::string& name);

std::vector<origin_green_terms> origin_terms(const model& m, const std::vector<double>& energies);
warning_list origin_warnings(const model& m, const std::vector<double>& energies);

}  // namespace qqbar::runtime
