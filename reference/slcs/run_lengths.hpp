#pragma once

#include <string>
#include <string_view>

namespace dotproof::slcs {

/// LC's run-length code, in which every 00 and FF is followed by its count.
struct Unpacked {
  std::size_t consumed = 0;
  std::size_t produced = 0;
};
/// Goes through `packed` until it has `wanted` bytes or runs out, and appends them to `bytes` unless that is null.
Unpacked unpack_runs(std::string_view packed, std::size_t wanted, std::string* bytes);

}  // namespace dotproof::slcs
