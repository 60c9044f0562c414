#include "../commands.hpp"

namespace qqbar::cli {

std::vector<command> event_commands() { return {}; }

}  // namespace qqbar::cli
