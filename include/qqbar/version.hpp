#pragma once

namespace qqbar {

inline constexpr const char* version = "1.0.0";

}  // namespace qqbar
