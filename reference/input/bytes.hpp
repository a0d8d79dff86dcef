#pragma once

#include <string_view>

namespace dotproof {

/// Two bytes, the low one first.
inline int word_at(std::string_view bytes, std::size_t at) {
  return static_cast<unsigned char>(bytes[at]) + 256 * static_cast<unsigned char>(bytes[at + 1]);
}

inline std::size_t double_word_at(std::string_view bytes, std::size_t at) {
  return static_cast<std::size_t>(word_at(bytes, at)) + 65536 * static_cast<std::size_t>(word_at(bytes, at + 2));
}

}  // namespace dotproof
