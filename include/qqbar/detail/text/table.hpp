// Moved.
#pragma once
#include "../../../../interfaces/text/table.hpp"
