#include "harness/mutation/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "reference/input/strings.hpp"

namespace dotproof::mutation {
namespace {

constexpr std::array status_names{"caught", "explained", "unexplained", "stale"};

std::string what_was_tried(const Fate& fate) {
  if (fate.cases_using == 0) return "no case uses it";
  if (fate.runs == 0) return "it changes nothing in the cases that use it";
  return fmt::format("runs that did not catch it: {}, of which inconclusive: {}", fate.runs, fate.inconclusive_runs);
}

}  // namespace

Entry Entry::of(Fate fate, const std::vector<Reason>& reasons, const Model& model) {
  const auto reason = std::ranges::find_if(
      reasons, [&](const Reason& each) { return each.names(fate.mutant) && each.holds_for(model); });
  return {std::move(fate), reason == reasons.end() ? std::nullopt : std::optional(*reason)};
}

Status Entry::status() const {
  if (fate.caught) return reason ? Status::stale : Status::caught;
  return reason ? Status::explained : Status::unexplained;
}

std::string Entry::line() const {
  const Mutation& mutant = fate.mutant;
  const std::string name =
      mutant.command + (mutant.parameter.empty() ? " ignored" : " " + mutant.parameter + " misread");
  if (fate.caught && reason)
    return fmt::format("{}: STALE: {} catches it, so take it out of {}", name, fate.caught->case_id, reason->place);
  if (fate.caught)
    return fmt::format("{}: caught by {}{}", name, fate.caught->case_id,
                       fate.caught->is_far ? ", with a far value" : "");
  if (reason) return fmt::format("{}: survives ({}): {}", name, reason->kind, reason->text);
  return fmt::format("{}: UNEXPLAINED: {}", name, what_was_tried(fate));
}

std::string tally(const std::vector<Entry>& entries, const Model& model) {
  const auto count = [&entries](Status status) { return std::ranges::count(entries, status, &Entry::status); };
  const auto far =
      std::ranges::count_if(entries, [](const Entry& entry) { return entry.fate.caught && entry.fate.caught->is_far; });
  std::vector<std::string> survivors;
  for (const std::string& kind : reason_kinds()) {
    const auto of_kind = std::ranges::count_if(entries, [&kind](const Entry& entry) {
      return !entry.fate.caught && entry.reason && entry.reason->kind == kind;
    });
    if (of_kind > 0) survivors.push_back(fmt::format("{} {}", of_kind, kind));
  }
  survivors.push_back(fmt::format("{} unexplained", count(Status::unexplained)));
  return fmt::format("{} of {} mutants of {} are caught, {} of them with a far value; survivors: {}; stale reasons: {}",
                     count(Status::caught) + count(Status::stale), entries.size(), model.name, far, join(survivors),
                     count(Status::stale));
}

std::string entries_to_json(const std::vector<Entry>& entries, const Model& model) {
  using Json = nlohmann::ordered_json;
  Json json{{"format", 1},
            {"model", model.name},
            {"complete", std::ranges::all_of(entries, &Entry::is_in_order)},
            {"mutants", Json::array()}};
  for (const Entry& entry : entries) {
    const Fate& fate = entry.fate;
    Json mutant{{"command", fate.mutant.command},
                {"parameter", fate.mutant.parameter.empty() ? Json() : Json(fate.mutant.parameter)},
                {"status", status_names.at(static_cast<std::size_t>(entry.status()))},
                {"cases_using", fate.cases_using},
                {"runs", fate.runs},
                {"inconclusive_runs", fate.inconclusive_runs}};
    if (const std::optional<Catch>& caught = fate.caught)
      mutant.update({{"case", caught->case_id}, {"finding", caught->finding}, {"far", caught->is_far}});
    if (entry.reason) mutant.update({{"kind", entry.reason->kind}, {"reason", entry.reason->text}});
    json["mutants"].push_back(std::move(mutant));
  }
  return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace dotproof::mutation
