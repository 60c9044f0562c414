// Cards for Python. Its own TOML and JSON parsers read them, so the module needs no further library.
#pragma once

#include <pybind11/pybind11.h>

#include <string>

#include "../files/card.hpp"

namespace qqbar::python {

/// For `runtime::add_card`. The GIL must be held.
runtime::card read_card(const std::string& path);

/// A dictionary as a card, whose files are found from the working directory.
runtime::card card_of(const pybind11::dict& keys);

}  // namespace qqbar::python
