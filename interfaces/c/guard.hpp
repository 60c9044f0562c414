// Turns exceptions into error codes.
#pragma once

#include <cstdio>
#include <new>
#include <stdexcept>
#include <string>

#include <QQbar_threshold/detail/grid_error.hpp>
#include <qqbar/detail/errors.hpp>

#include "../text/file.hpp"
#include "qqbar.h"

namespace qqbar::runtime {

/// A fixed buffer, because it must also work without memory.
inline thread_local char last_error[1024] = "";

template <class Work>
int guarded(const Work& work) noexcept {
  const auto failed = [](int code, const char* message) {
    std::snprintf(last_error, sizeof last_error, "%s", message);
    return code;
  };
  try {
    work();
    return QQBAR_OK;
  } catch (const energy_error& error) {
    return failed(QQBAR_BAD_ENERGY, error.what());
  } catch (const std::out_of_range& error) {
    return failed(QQBAR_BAD_ENERGY, error.what());
  } catch (const std::logic_error& error) {
    return failed(QQBAR_BAD_ARGUMENT, error.what());
  } catch (const detail::text::file_error& error) {
    return failed(QQBAR_BAD_FILE, error.what());
  } catch (const QQbar_threshold::detail::grid_error& error) {
    return failed(QQBAR_BAD_FILE, error.what());
  } catch (const std::bad_alloc&) {
    return failed(QQBAR_NO_MEMORY, "qqbar: out of memory");
  } catch (const std::exception& error) {
    return failed(QQBAR_FAILURE, error.what());
  } catch (...) {
    return failed(QQBAR_FAILURE, "qqbar: an unknown exception");
  }
}

template <class T>
T* given(const char* name, T* pointer) {
  if (pointer == nullptr) throw std::invalid_argument{std::string{"qqbar: "} + name + " must not be NULL"};
  return pointer;
}

}  // namespace qqbar::runtime
