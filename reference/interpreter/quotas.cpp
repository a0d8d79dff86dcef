#include "reference/interpreter/quotas.hpp"

#include <string_view>

namespace dotproof {
namespace {

constexpr long long megabyte = 1 << 20;

struct Allowance {
  long long most;
  std::string_view what;
  long long unit = 1;
};

/// In the order of Quota. They leave room for 10000 labels from a template of 100 lines, or 5000 long receipts.
constexpr std::array<Allowance, static_cast<std::size_t>(Quota::refusals) + 1> allowances{{
    {10'000, "sheets"},
    {1024, "MB of printed dots", megabyte},
    {4096, "MB of drawn dots", megabyte},
    {20'000'000, "commands"},
    {2'000'000, "commands repeated from templates and macros"},
    {128, "MB repeated from templates and macros", megabyte},
    {250'000, "events"},
    {16, "MB of replies", megabyte},
    {1000, "diagnostics"},
    {100'000, "errors"},
    {10, "commands that are refused for a limit"},
}};

}  // namespace

long long Quotas::left(Quota quota) const {
  const auto index = static_cast<std::size_t>(quota);
  return allowances.at(index).most * allowances.at(index).unit - spent_.at(index);
}

std::string Quotas::limit(Quota quota) {
  const Allowance& allowance = allowances.at(static_cast<std::size_t>(quota));
  return std::to_string(allowance.most).append(" ").append(allowance.what);
}

}  // namespace dotproof
