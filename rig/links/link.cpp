#include "rig/links/link.hpp"

#include <fmt/core.h>

namespace dotproof::rig {

void Link::write(std::string_view bytes, Millis timeout) {
  for (std::size_t sent = 0, taken = 0; sent < bytes.size(); sent += taken) {
    try {
      taken = write_some(bytes.substr(sent), timeout);
    } catch (const LinkError& error) {
      throw LinkError(fmt::format("{}, after {} of {} bytes", error.what(), sent, bytes.size()));
    }
    if (taken == 0) throw Silence(fmt::format("the printer took {} of {} bytes: timed out", sent, bytes.size()));
  }
}

}  // namespace dotproof::rig
