#pragma once

#include <cstddef>
#include <new>

#include "search/search.hpp"

namespace mwis {

/// Counts bytes against the memory limit while it lives. Throws std::bad_alloc past the limit.
class Reservation {
 public:
  Reservation(Context& context, std::size_t bytes) : context_(context) { resize(bytes); }
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;
  ~Reservation() { context_.bytesHeld -= bytes_; }

  void resize(std::size_t bytes) {
    const std::size_t others = context_.bytesHeld - bytes_;
    if (bytes > context_.options.memoryLimitBytes - others) throw std::bad_alloc();
    context_.bytesHeld = others + bytes;
    bytes_ = bytes;
  }

 private:
  Context& context_;
  std::size_t bytes_ = 0;
};

}  // namespace mwis
