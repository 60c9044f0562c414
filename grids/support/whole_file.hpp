// Moved.
#pragma once
#include "../../interfaces/system/output_file.hpp"
