// The fitter that the options describe.
#pragma once

#include "../../study/design.hpp"
#include "../commands.hpp"

namespace qqbar::cli {

/// The rows give the names of final states and groups. It records the options that it uses.
runtime::fitter fitter_of(const arguments& args, bool measured, const runtime::settings& model, const beams& b,
                          const runtime::scan_data& rows, report& record);

/// Of a parameter, as the reader of quantities takes it.
std::string unit_of_parameter(const runtime::settings& model, const std::string& name);

}  // namespace qqbar::cli
