#include "reference/interpreter/context.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference/input/strings.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof {
namespace {

// These keep a runaway job from filling the memory or the disk. docs/reference.md states them.
constexpr long long max_sheet_megabytes = 256;
constexpr long long max_printout_megabytes = 1024;
constexpr long long max_sheets = 10'000;
constexpr std::size_t max_diagnostics = 1000;

long long bytes_for(Size size) {
  return static_cast<long long>(sizeof(Element)) + (size.width / 8LL + 1) * size.height;
}

}  // namespace

Rejection Rejection::unsupported(const std::string& what) {
  return {"unsupported-command",
          fmt::format("{}{}is not covered by the reference; skipped", what, what.empty() ? "" : " ")};
}

Context::Context(Model model, Choices choices) : model_(std::move(model)), choices_(std::move(choices)) {
  if (!choices_.typeface) choices_.typeface = Typeface::standard();
}

void Context::begin(Source source) {
  source_ = std::move(source);
  uses_before_command_ = printout_.uses.size();
}

void Context::warn(std::string code, const std::string& cause) {
  report({source_.offset, Severity::warning, std::move(code), source_.full_name() + " " + cause});
}

void Context::reject(const Rejection& rejection) {
  const bool is_specified = model_.dialect == Dialect::epson && rejection.is_ignored_by_epson();
  const bool is_unspecified = rejection.is_of_a_value() && !is_specified;
  if (rejection.leaves_doubt() || is_unspecified || model_.dialect != Dialect::epson) doubt();
  if (is_unspecified && printout_.unspecified.size() < max_diagnostics)
    printout_.unspecified.push_back({source_, false});
  printout_.uses.resize(std::min(printout_.uses.size(), uses_before_command_));
  report(
      {source_.offset, Severity::error, rejection.code(), fmt::format("{} {}", source_.full_name(), rejection.what())});
}

void Context::report(Diagnostic diagnostic) {
  // A command that is carried out again for each label says so once.
  if (reported_.size() > max_diagnostics) reported_.clear();
  if (printout_.diagnostics.size() > max_diagnostics ||
      !reported_.emplace(diagnostic.offset, diagnostic.message).second)
    return;
  if (printout_.diagnostics.size() == max_diagnostics) {
    diagnostic = {diagnostic.offset, Severity::error, "limit",
                  fmt::format("more than {} diagnostics; the rest are not listed", max_diagnostics)};
  }
  printout_.diagnostics.push_back(std::move(diagnostic));
}

void Context::doubt() {
  if (doubts_.size() < max_diagnostics) doubts_.push_back(source_);
}

void Context::event(std::string kind, std::map<std::string, std::string> details) {
  printout_.events.push_back({std::move(kind), source_, std::move(details)});
}

void Context::go_beyond_manual() {
  if (printout_.unspecified.size() < max_diagnostics) printout_.unspecified.push_back({source_, true});
}

void Context::reply(const std::string& bytes) {
  printout_.replies += bytes;
  event("reply", {{"bytes", to_hex(bytes)}});
}

void Context::open_reply(const std::string& bytes, const std::string& open_point,
                         const std::vector<std::string>& parts) {
  reply(bytes);
  std::map<std::string, std::string>& details = printout_.events.back().details;
  details["open"] = open_point;
  std::vector<std::string> held(parts.size());
  std::ranges::transform(parts, held.begin(), [](const std::string& part) { return to_hex(part); });
  if (!held.empty()) details["holds"] = join(held, " ");
}

void Context::reply_with_open_bits(const std::string& bytes, const std::string& open_bits,
                                   const std::string& open_point) {
  if (open_bits.find_first_not_of('\0') == std::string::npos) return reply(bytes);
  open_reply(bytes, open_point);
  printout_.events.back().details["open_bits"] = to_hex(open_bits);
}

void Context::use(std::string_view parameter, std::string_view value, std::vector<std::string> wanted) {
  if (notes_uses_)
    printout_.uses.push_back({source_.full_name(), std::string(parameter), std::string(value), std::move(wanted)});
}

bool Context::misreads(std::string_view parameter) const {
  const std::optional<Mutation>& mutation = choices_.mutation;
  return mutation && mutation->parameter == parameter && mutation->command == source_.full_name();
}

void Context::reserve(Size size) {
  if (sheet_bytes_ + bytes_for(size) > max_sheet_megabytes << 20) {
    throw Rejection::over_limit(fmt::format("takes the sheet beyond the limit of {} MB", max_sheet_megabytes));
  }
  sheet_bytes_ += bytes_for(size);
}

void Context::require_room_for(long long sheets) const {
  if (sheets <= max_sheets - std::ssize(printout_.sheets) && printout_bytes_ <= max_printout_megabytes << 20) return;
  throw Rejection::over_limit(
      fmt::format("takes the job beyond the limit of {} sheets or {} MB", max_sheets, max_printout_megabytes));
}

void Context::emit(Sheet sheet, long long copies, Handling handling) {
  sheet_bytes_ = 0;
  require_room_for(copies);
  long long bytes = bytes_for(sheet.bitmap.size());
  for (const Element& element : sheet.elements) bytes += bytes_for(element.box.size());
  sheet.doubts = std::exchange(doubts_, {});
  printout_bytes_ += bytes;
  printout_.sheets.insert(printout_.sheets.end(), static_cast<std::size_t>(copies),
                          std::make_shared<const Sheet>(std::move(sheet)));
  printout_.handling.resize(printout_.sheets.size(), handling);
}

void Context::cut_behind(long long sheets_back) {
  printout_.handling.at(printout_.handling.size() - 1 - static_cast<std::size_t>(sheets_back)).cut = true;
}

Printout Context::take() {
  printout_bytes_ = 0;
  uses_before_command_ = 0;
  return std::exchange(printout_, {});
}

}  // namespace dotproof
