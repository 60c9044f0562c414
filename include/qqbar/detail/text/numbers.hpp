// Moved.
#pragma once
#include "../../../../interfaces/text/numbers.hpp"
