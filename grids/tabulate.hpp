// Moved.
#pragma once
#include "../interfaces/files/tabulate.hpp"
