#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/loan.hpp"

namespace mwis {

/// The bytes pass only between threads of one build, so they are in the machine's own layout.
std::vector<std::uint8_t> packLoan(const Loan& loan);
Loan unpackLoan(std::span<const std::uint8_t> bytes);

}  // namespace mwis
