#pragma once

namespace qqbar {

inline constexpr const char* version = "1.1.0";

}  // namespace qqbar
