#include "../generators.hpp"
#include "write.hpp"

void generators::write_universal(const std::string& folder) { universal::write_tables(folder); }
