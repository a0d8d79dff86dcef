#pragma once

#include <array>
#include <cstddef>
#include <string>

namespace dotproof {

/// What a job may use only so much of, lest it fill the memory or the disk, or never end.
enum class Quota {
  sheets,
  printed_bytes,  ///< The dots of the sheets and of their elements.
  drawn_bytes,    ///< Also those that are cleared, drawn over or only compared.
  commands,
  repeated_commands,
  repeated_bytes,
  events,
  reply_bytes,
  diagnostics,
  errors,
  refusals,  ///< Commands that were skipped for going beyond a limit.
};

/// What one job has used. docs/reference.md states the limits.
class Quotas {
 public:
  void spend(Quota quota, long long amount) { spent_.at(static_cast<std::size_t>(quota)) += amount; }
  /// Negative beyond the limit.
  [[nodiscard]] long long left(Quota quota) const;
  /// For messages: "10000 sheets".
  static std::string limit(Quota quota);

 private:
  std::array<long long, static_cast<std::size_t>(Quota::refusals) + 1> spent_{};
};

}  // namespace dotproof
