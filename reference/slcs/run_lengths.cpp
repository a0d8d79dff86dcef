#include "reference/slcs/run_lengths.hpp"

namespace dotproof::slcs {

Unpacked unpack_runs(std::string_view packed, std::size_t wanted, std::string* bytes) {
  Unpacked done;
  while (done.produced < wanted && done.consumed < packed.size()) {
    const char byte = packed[done.consumed];
    const bool is_run = byte == '\0' || byte == '\xff';
    if (is_run && done.consumed + 1 == packed.size()) break;
    const std::size_t count = is_run ? static_cast<unsigned char>(packed[done.consumed + 1]) : 1U;
    if (bytes != nullptr) bytes->append(count, byte);
    done.consumed += is_run ? 2 : 1;
    done.produced += count;
  }
  return done;
}

}  // namespace dotproof::slcs
