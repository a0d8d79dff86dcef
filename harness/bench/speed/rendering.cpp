#include <fmt/core.h>

#include <algorithm>

#include "harness/bench/speed/cost.hpp"
#include "harness/bench/speed/parts.hpp"
#include "harness/bench/speed/workloads.hpp"
#include "harness/suite/notation.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::bench {
namespace {

constexpr int render_rounds = 301;
constexpr double inches_per_second = 8;
constexpr double least_times_printer = 500;

bool compare_with_printer(const std::string& name, const std::string& job, const std::string& model_name) {
  const Model model = load_model(model_name);
  const Printout first = render(job, model);
  if (first.sheets.size() != 1 || std::ranges::count(first.diagnostics, Severity::error, &Diagnostic::severity) > 0)
    throw std::runtime_error(name + " does not print one sheet without an error");
  std::vector<Cost> costs;
  for (int round = 0; round < render_rounds; ++round) {
    const double start = cpu_seconds();
    render(job, model);
    costs.push_back({cpu_seconds() - start});
  }
  const double seconds = typical(costs).cpu_seconds;
  const double printer = 1.0 * first.sheets[0]->bitmap.height() / model.dpi / inches_per_second;
  return report(fmt::format("{}: {:.2f} ms, a printer {:.0f} ms, ratio {:.0f}", name, 1000 * seconds, 1000 * printer,
                            printer / seconds),
                fmt::format("at least {}", least_times_printer), printer >= least_times_printer * seconds);
}

}  // namespace

bool measure_render(const std::filesystem::path& /*folder*/) {
  fmt::print("render: in process with fonts warm, against a printer at {} inches a second; median of {}\n",
             inches_per_second, render_rounds);
  bool is_met = compare_with_printer("shipping label", suite::slcs_bytes(shipping_label()), label_model);
  if (const std::optional<std::string> sample = manual_label())
    is_met &= compare_with_printer("the manual's label", suite::slcs_bytes(*sample), manual_label_model);
  is_met &= compare_with_printer("receipt of 20 items", receipt(20), receipt_model);
  return is_met;
}

}  // namespace dotproof::bench
