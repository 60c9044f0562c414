// Moved.
#pragma once
#include "../../../../interfaces/text/file.hpp"
