// The commands for event generators.
#pragma once

#include "../commands.hpp"

namespace qqbar::cli {

command green_command();
command events_command();

/// qqbar green --origin
outcome run_origin_green(const arguments& args);

}  // namespace qqbar::cli
