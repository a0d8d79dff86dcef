#include "reports/record/conformance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace dotproof::reports {
namespace {

constexpr std::size_t most_named_commands = 12;

void note(Conformance::Notes& notes, const std::string& what, const std::string& id) {
  std::vector<std::string>& ids = notes[what];
  if (ids.empty() || ids.back() != id) ids.push_back(id);
}

/// Without its quotations and its measures, so that the notes of many cases fall together.
std::string gist(std::string_view text) {
  const std::size_t open = text.find('"');
  const std::size_t close = text.rfind('"');
  if (open != close) return fmt::format("{}a text{}", text.substr(0, open), text.substr(close + 1));
  const std::size_t digits = text.find_first_not_of("0123456789");
  if (digits > 0 && digits < text.size() && text[digits] == '%') return fmt::format("part{}", text.substr(digits + 1));
  return std::string(text);
}

void note_remarks(const auto& part, const std::string& id, Conformance& result) {
  for (const std::string& what : part.unverified) note(result.unverified, gist(what), id);
  for (const std::string& what : part.observations) {
    // After the colon comes what was measured, or for a reply what is open in it.
    const std::size_t colon = what.rfind(": ");
    const bool is_measure = colon != std::string::npos && what.find_first_of("0123456789", colon) != std::string::npos;
    note(result.open, is_measure ? what.substr(0, colon) : what, id);
  }
}

void add_case(const CaseRecord& record, Conformance& result) {
  result.tally.add(record);
  result.suites[record.id.substr(0, record.id.rfind('/'))].add(record);
  for (const std::string& command : commands_of(record)) {
    const auto row = std::ranges::find(result.commands, command, &std::pair<std::string, Tally>::first);
    (row == result.commands.end() ? result.commands.emplace_back(command, Tally{}) : *row).second.add(record);
  }
  if (record.verdict == Verdict::fail)
    note(result.failed, record.findings.empty() ? record.reason : summary(record.findings.front()), record.id);
  if (record.verdict == Verdict::inconclusive) note(result.undecided, record.reason, record.id);
  if (record.verdict == Verdict::waived) note(result.waived, record.reason, record.id);
  if (record.verdict == Verdict::skipped) note(result.skipped, record.reason, record.id);
  if (record.verdict == Verdict::observed && !record.reason.empty()) note(result.open, record.reason, record.id);
  if (record.is_flaky())
    note(result.flaky, record.has_ever_failed() ? "it failed, and then passed" : "it passed after trouble with the rig",
         record.id);
  note_remarks(record, record.id, result);
  for (const SheetRecord& sheet : record.sheets) note_remarks(sheet, record.id, result);
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

void find_gaps(const RunSource& run, Conformance& result) {
  const Selection& selection = run.header.selection;
  std::vector<std::string>& gaps = result.gaps;
  if (!selection.filters.empty())
    gaps.push_back(fmt::format("The run was filtered by {}.", fmt::join(selection.filters, " ")));
  if (selection.shards > 1) gaps.push_back(fmt::format("It is shard {} of {}.", selection.shard, selection.shards));
  if (run.tally.cases() < run.tally.planned)
    gaps.push_back(
        counted(run.tally.planned - run.tally.cases(), "planned case was not run.", "planned cases were not run."));
  if (const int count = result.tally.count(Verdict::inconclusive); count > 0)
    gaps.push_back(counted(count, "case is inconclusive.", "cases are inconclusive."));
  if (result.printer.firmwares().size() > 1)
    gaps.push_back(fmt::format("Its stations have different firmware: {}.", result.printer.firmware()));
  const std::size_t of_model = result.printer.stations.front()->commands.size();
  if (of_model == 0) gaps.emplace_back("The record does not list the commands of the model.");
  std::vector<std::string> untested;
  for (std::size_t i = 0; i < of_model; ++i) {
    const auto& [command, tally] = result.commands[i];
    if (tally.cases() == static_cast<std::size_t>(tally.count(Verdict::skipped))) untested.push_back(command);
  }
  if (untested.empty()) return;
  gaps.push_back(
      fmt::format("No case was run for {} of the model's {} commands{}.", untested.size(), of_model,
                  untested.size() > most_named_commands ? "" : fmt::format(": {}", fmt::join(untested, ", "))));
}

}  // namespace

std::vector<std::string> Printer::firmwares() const {
  std::vector<std::string> versions;
  for (const StationRecord* station : stations) {
    const std::string& version = station->identity.firmware;
    if (!version.empty() && std::ranges::count(versions, version) == 0) versions.push_back(version);
  }
  return versions;
}

std::string Printer::firmware() const {
  return fmt::format("{}", fmt::join(firmwares(), ", "));
}

bool Printer::is_virtual() const {
  return std::ranges::any_of(stations, &StationRecord::is_virtual);
}

Printers::Printers(const RunHeader& run) {
  for (const StationRecord& station : run.stations) {
    const auto is_its = [&station](const Printer& printer) {
      return !station.pool.empty() && printer.stations.front()->pool == station.pool;
    };
    const auto index = static_cast<std::size_t>(std::ranges::find_if(printers_, is_its) - printers_.begin());
    if (index == printers_.size()) printers_.push_back({station.printer_name(), {}});
    printers_[index].stations.push_back(&station);
    by_station_[station.name] = index;
  }
}

std::size_t Printers::index_of(const CaseRecord& record) const {
  const auto found = by_station_.find(record.station);
  if (found != by_station_.end()) return found->second;
  throw std::runtime_error(
      fmt::format("the record has no station \"{}\", which case {} names", record.station, record.id));
}

std::vector<std::string> commands_of(const CaseRecord& record) {
  if (!record.covers.empty()) return record.covers;
  const bool blames_one = !record.findings.empty() && !record.findings.front().command.empty();
  return {blames_one ? record.findings.front().command : "(none named)"};
}

Conformance::Outcome Conformance::outcome() const {
  if (tally.count(Verdict::fail) > 0) return Outcome::not_conformant;
  return gaps.empty() ? Outcome::conformant : Outcome::incomplete;
}

std::string_view name_of(Conformance::Outcome outcome) {
  constexpr std::array<std::string_view, 3> names{"conformant", "not conformant", "incomplete"};
  return names.at(static_cast<std::size_t>(outcome));
}

std::vector<Conformance> assess(const RunSource& run) {
  const Printers printers(run.header);
  std::vector<Conformance> results;
  for (const Printer& printer : printers.all()) {
    Conformance& result = results.emplace_back(Conformance{printer});
    for (const std::string& command : printer.stations.front()->commands)
      result.commands.emplace_back(command, Tally{});
  }
  std::vector<std::size_t> failed_once(results.size());
  run.for_each_case([&](const CaseRecord& record) {
    const std::size_t index = printers.index_of(record);
    add_case(record, results[index]);
    failed_once[index] += record.is_flaky() && record.has_ever_failed() ? 1 : 0;
  });
  for (std::size_t i = 0; i < results.size(); ++i) {
    results[i].tally.planned = results[i].tally.cases();
    find_gaps(run, results[i]);
    if (failed_once[i] > 0)
      results[i].gaps.push_back(
          counted(failed_once[i], "case both failed and passed.", "cases both failed and passed."));
  }
  return results;
}

}  // namespace dotproof::reports
