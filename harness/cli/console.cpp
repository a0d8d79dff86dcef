#include "harness/cli/console.hpp"

#include <fmt/core.h>

#include <iostream>

#include "harness/cli/commands.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::cli {
namespace {

void write_line(std::ostream& stream, std::string_view line) {
  std::string shown;
  for (const char byte : line)
    shown += static_cast<unsigned char>(byte) < 0x80 ? printable({&byte, 1}) : std::string(1, byte);
  stream << shown << '\n' << std::flush;
}

}  // namespace

void say(std::string_view line) {
  write_line(std::cout, line);
}

void complain(std::string_view line) {
  write_line(std::cerr, line);
}

void show_diagnostics(std::string_view source, const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    complain(fmt::format("{}, byte {}: {}: {} [{}]", source, diagnostic.offset,
                         diagnostic.severity == Severity::error ? "error" : "warning", diagnostic.message,
                         diagnostic.code));
  }
}

void show_findings(const std::vector<reports::Finding>& findings, std::size_t most) {
  for (std::size_t i = 0; i < std::min(findings.size(), most); ++i) say("    " + reports::summary(findings[i]));
  if (findings.size() > most) say(fmt::format("    and {} more", findings.size() - most));
}

int exit_status(reports::Verdict verdict) {
  if (verdict == reports::Verdict::fail) return failed;
  return verdict == reports::Verdict::inconclusive ? inconclusive : all_well;
}

}  // namespace dotproof::cli
