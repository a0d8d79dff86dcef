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

void Context::warn(std::string code, const std::string& cause) {
  report({source_.offset, Severity::warning, std::move(code), source_.command + " " + cause});
}

void Context::report(Diagnostic diagnostic) {
  if (printout_.diagnostics.size() > max_diagnostics) return;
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

void Context::reply(const std::string& bytes) {
  printout_.replies += bytes;
  event("reply", {{"bytes", to_hex(bytes)}});
}

void Context::reserve(Size size) {
  if (sheet_bytes_ + bytes_for(size) > max_sheet_megabytes << 20) {
    throw Rejection::over_limit(fmt::format("takes the sheet beyond the limit of {} MB", max_sheet_megabytes));
  }
  sheet_bytes_ += bytes_for(size);
}

void Context::emit(Sheet sheet, long long copies) {
  const long long bytes = std::exchange(sheet_bytes_, 0) + bytes_for(sheet.bitmap.size());
  sheet.doubts = std::exchange(doubts_, {});
  if (copies > max_sheets - std::ssize(printout_.sheets) || printout_bytes_ + bytes > max_printout_megabytes << 20) {
    report({source_.offset, Severity::error, "limit",
            fmt::format("{} takes the job beyond the limit of {} sheets or {} MB; nothing is printed for it",
                        source_.command, max_sheets, max_printout_megabytes)});
    return;
  }
  printout_bytes_ += bytes;
  printout_.sheets.insert(printout_.sheets.end(), static_cast<std::size_t>(copies),
                          std::make_shared<const Sheet>(std::move(sheet)));
}

Printout Context::take() {
  printout_bytes_ = 0;
  return std::exchange(printout_, {});
}

}  // namespace dotproof
