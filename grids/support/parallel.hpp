// Moved.
#pragma once
#include "../../interfaces/system/parallel.hpp"
