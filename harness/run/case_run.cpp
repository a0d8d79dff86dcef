#include "harness/run/case_run.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "harness/run/paper_check.hpp"
#include "harness/run/reply_check.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;
using Clock = std::chrono::steady_clock;

std::optional<std::string> reason_to_skip(const Script& script, const Station& station) {
  if (script.not_on_model) return script.not_on_model;
  if (!station.address) return std::nullopt;
  std::vector<std::string> missing;
  for (const Lasting permission : script.permissions) {
    if (!station.allowed.contains(permission))
      missing.push_back(suite::permission_names().at(static_cast<std::size_t>(permission)));
  }
  if (!missing.empty()) return "it changes the printer for good, and runs only with --allow " + join(missing, ",");
  for (const Exchange& exchange : script.exchanges) {
    if (!exchange.actions.empty())
      return "it needs an operator for the step " +
             action_names().at(static_cast<std::size_t>(exchange.actions.front()));
  }
  return std::nullopt;
}

void give_up(reports::CaseRecord& record, std::string reason) {
  record.verdict = reports::combined(record.verdict, Verdict::inconclusive);
  record.reason = std::move(reason);
}

/// False if the rig broke down on the way.
bool send(const Script& script, Bench& bench, reports::CaseRecord& record) {
  bool sound = true;
  for (const Exchange& exchange : script.exchanges) {
    if (!sound && !exchange.puts_back) continue;
    try {
      const std::string reply = bench.print(exchange, sure_reply_bytes(exchange.events));
      if (sound) judge_reply(exchange.events, reply, record);
    } catch (const rig::LinkError& error) {
      if (exchange.puts_back) record.unverified.emplace_back("that what the case changed in the printer was put back");
      if (std::exchange(sound, false)) give_up(record, error.what());
    }
  }
  return sound;
}

bool is_explained(const reports::Finding& finding, const std::vector<Unspecified>& commands) {
  if (finding.kind.starts_with("not-")) return false;  // The case itself says how two prints compare.
  return std::ranges::any_of(commands, [&finding](const Unspecified& command) {
    // Where the reference took a value as it stands, only the size of what it draws is in question.
    return !command.carried_out ||
           (finding.kind != "wrong-data" && finding.offset.value_or(command.source.offset) == command.source.offset);
  });
}

/// No manual says what a value out of range does, so nothing that it may have caused is a fault.
void observe_unspecified(const Script& script, reports::CaseRecord& record) {
  const std::size_t explained = std::erase_if(record.findings, [&](const reports::Finding& finding) {
    if (!is_explained(finding, script.unspecified)) return false;
    record.observations.push_back("unlike the reference's guess: " + reports::summary(finding));
    return true;
  });
  if (explained == 0 && std::ranges::all_of(script.unspecified, &Unspecified::carried_out)) return;
  // A case that compares two prints has its own standard, whatever the values.
  if (explained == 0 && !script.pairings.empty()) return;
  if (explained == 0) record.observations.emplace_back("the printer did as the reference, which skips the command");
  bool unclear = record.verdict == Verdict::inconclusive;
  for (reports::SheetRecord& sheet : record.sheets) {
    unclear = unclear || sheet.verdict == Verdict::inconclusive;
    if (sheet.verdict == Verdict::fail &&
        std::ranges::count(record.findings, sheet.number, &reports::Finding::sheet) == 0)
      sheet.verdict = Verdict::observed;
  }
  if (!record.findings.empty()) return;
  record.verdict = unclear ? Verdict::inconclusive : Verdict::observed;
  const Source& first = script.unspecified.front().source;
  if (!unclear)
    record.reason = fmt::format("no manual says what {} at byte {} does with its values", first.command, first.offset);
}

bool is_covered(const Source& source, const reports::CaseRecord& record) {
  return std::ranges::count(record.covers, source.command) + std::ranges::count(record.covers, source.full_name()) > 0;
}

/// A frame or a heading that is right says nothing of what the case is about.
bool tests_only_open_points(const Script& script, const reports::CaseRecord& record) {
  if (!script.pairings.empty()) return false;
  std::vector<Certainty> all;
  std::vector<Certainty> covered;
  for (const ExpectedSheet& sheet : script.sheets) {
    for (const Element& element : sheet.expectation.sheet.elements) {
      if (element.source.command.ends_with(frame_suffix)) continue;
      all.push_back(element.certainty);
      if (is_covered(element.source, record)) covered.push_back(element.certainty);
    }
  }
  const std::vector<Certainty>& tested = covered.empty() ? all : covered;
  return !tested.empty() && std::ranges::min(tested) == Certainty::open;
}

void perform(Script script, Bench& bench, const Evidence& evidence, reports::CaseRecord& record) {
  record.job_file = evidence.keep("job.bin", script.bytes());
  record.expected_reply = to_hex(script.replies);
  bench.tidy_up();
  if (!send(script, bench, record)) return;
  // The script has no doubt but these commands, and their effect is to be measured, not put aside.
  for (ExpectedSheet& sheet : script.sheets) sheet.expectation.sheet.doubts.clear();
  if (rig::CaptureDevice* scanner = bench.scanner()) {
    check_paper(script, *scanner, evidence, record);
  } else if (!script.sheets.empty()) {
    give_up(record,
            "the station has no capture device; scan the paper, and judge it against job.bin with \"dotproof check\"");
  }
  observe_unspecified(script, record);
  for (const Exchange& exchange : script.exchanges) {
    for (const Event& event : exchange.events) {
      const std::string effect = unseen_effect(event);
      if (!exchange.puts_back && !effect.empty() && is_covered(event.source, record))
        note_once(record.unverified, effect);
    }
  }
  if (record.verdict == Verdict::pass && tests_only_open_points(script, record)) {
    record.verdict = Verdict::observed;
    record.reason = "what the case prints lies where it may, but the manuals leave its dots open";
  }
  if (record.verdict != Verdict::skipped) return;
  record.verdict = Verdict::observed;
  record.reason = "the printer took the job, but the job prints nothing and asks nothing";
}

}  // namespace

std::string unseen_effect(const Event& event) {
  if (event.kind == "cut") return "that the paper is cut";
  if (event.kind == "pulse") return "that the pulse is given";
  if (event.kind == "buzzer") return "that the buzzer sounds";
  if (event.kind != "setting" || event.details.contains("width")) return "";
  return fmt::format("what {} sets, beyond its effect on the print and the replies", event.source.full_name());
}

Prepared prepare(const suite::Case& each, const Station& station, Tag tag) {
  if (std::optional<std::string> unmet = unmet_requirement(each, station.model)) return {{}, std::move(unmet)};
  Script script = write_script(each, station.model, tag);
  if (script.permissions.contains(Lasting::settings) && !station.restore.empty()) {
    suite::Case restoring = each;
    restoring.finally += station.restore;
    script = write_script(restoring, station.model, tag);
  }
  std::optional<std::string> reason = reason_to_skip(script, station);
  return {std::move(script), std::move(reason)};
}

reports::CaseRecord run_case(const suite::Case& each, const Station& station, Bench& bench,
                             const std::filesystem::path& folder, Tag tag) {
  const Clock::time_point start = Clock::now();
  reports::CaseRecord record;
  record.id = each.id;
  record.station = station.name;
  record.title = each.title;
  record.source = each.source;
  record.covers = each.covers;
  record.verdict = Verdict::skipped;
  Prepared prepared = prepare(each, station, tag);
  if (prepared.reason_to_skip) {
    record.reason = *prepared.reason_to_skip;
    return record;
  }
  if (prepared.script.doubt) {
    give_up(record, "not printed, because the reference cannot say what should come out: " + *prepared.script.doubt);
    return record;
  }
  const std::string name = fmt::format("{:04}-{}", tag.case_index + 1, file_name_for(record.id));
  perform(std::move(prepared.script), bench,
          Evidence(folder, std::filesystem::path(file_name_for(record.station)) / name), record);
  record.seconds = std::round(std::chrono::duration<double>(Clock::now() - start).count() * 1000) / 1000;
  return record;
}

}  // namespace dotproof::run
