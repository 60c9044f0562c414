#include "commands.hpp"

namespace qqbar::cli {

std::vector<command> event_commands() { return {green_command(), events_command()}; }

}  // namespace qqbar::cli
