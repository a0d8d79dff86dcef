#include "harness/run/estimate.hpp"

#include "harness/run/case_run.hpp"
#include "harness/run/sending.hpp"

namespace dotproof::run {
namespace {

// docs/commands.md lists these. None has been measured on a real bench.
constexpr double inches_a_second = 4;
constexpr double seconds_an_exchange = 0.4;
constexpr double seconds_to_inspect = 0.5;
constexpr double seconds_a_step = 15;
constexpr double to_blade_inches = 0.6;  // From a receipt printer's head.

double seconds_to_capture(const Station& station) {
  using Kind = rig::CaptureAddress::Kind;
  if (!station.capture) return station.captures ? seconds_to_inspect : 0;
  if (station.capture->kind == Kind::camera) return 2 + seconds_to_inspect;
  return (station.capture->feeder ? 8 : 25) + seconds_to_inspect;
}

void add(const Script& script, const Station& station, int steps, Estimate& estimate) {
  const auto sheets = static_cast<int>(script.sheets.size());
  double inches = station.model.language == Language::slcs ? 0 : sheets * to_blade_inches;
  for (const Exchange& exchange : script.exchanges) inches += exchange.paper_inches;
  const std::size_t bytes = script.bytes().size();
  ++estimate.cases;
  estimate.sheets += sheets;
  estimate.paper_metres += inches * 0.0254;
  estimate.bytes += bytes;
  estimate.operator_steps += steps;
  estimate.seconds += sheets * seconds_to_capture(station);
  if (!station.address) return;
  estimate.seconds += inches / inches_a_second + static_cast<double>(script.exchanges.size()) * seconds_an_exchange +
                      steps * seconds_a_step;
  if (const rig::SerialAddress* serial = station.address->serial())
    estimate.seconds += static_cast<double>(bytes) / serial->settings.bytes_per_second();
}

Estimate estimate_station(const Plan& plan, const Station& station, const std::vector<const suite::Case*>& cases) {
  const std::vector<std::shared_ptr<Operator>> operators = operators_at(station, plan.surroundings);
  const auto is_offered = [&](const std::string& step) {
    return std::ranges::any_of(operators, [&step](const auto& each) { return each->offers(step); });
  };
  const bool is_loaded_by_hand =
      station.capture && station.capture->kind == rig::CaptureAddress::Kind::scanner && is_offered("scan");
  Estimate estimate{station.name};
  for (const suite::Case* planned : cases) {
    const suite::Case& each = *planned;
    const auto [sent, script, reason_to_skip] = prepare(each, station, {});
    const std::optional<std::string> step = station.address ? step_without_operator(script, is_offered) : std::nullopt;
    if (reason_to_skip || step || script.doubt) {
      ++estimate.skipped[reason_to_skip.value_or(step ? "it needs an operator" : "the reference cannot predict it")];
      continue;
    }
    int steps = is_loaded_by_hand && !script.sheets.empty() ? 1 : 0;
    for (const Exchange& exchange : script.exchanges) steps += static_cast<int>(exchange.actions.size());
    for (const Request& request : confirmations_of(script, each.covers)) steps += is_offered(request.step) ? 1 : 0;
    add(script, station, station.address ? steps : 0, estimate);
  }
  return estimate;
}

}  // namespace

std::vector<Estimate> estimate(const Plan& plan) {
  const Roster roster(plan);
  std::vector<std::vector<const suite::Case*>> cases(plan.stations.size());
  for (std::size_t i = 0; i < roster.cases.size(); ++i) {
    const std::vector<std::size_t>& pool = roster.printers[roster.cases[i].printer];
    cases[pool[i % pool.size()]].push_back(roster.cases[i].each);
  }
  std::vector<Estimate> estimates;
  estimates.reserve(cases.size());
  for (std::size_t i = 0; i < cases.size(); ++i)
    estimates.push_back(estimate_station(plan, plan.stations[i], cases[i]));
  return estimates;
}

}  // namespace dotproof::run
