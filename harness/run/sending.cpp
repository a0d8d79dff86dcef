#include "harness/run/sending.hpp"

#include <fmt/core.h>

#include "harness/run/evidence.hpp"
#include "harness/run/reply_check.hpp"
#include "harness/run/station/port_changes.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

struct Attempt {
  enum class End { whole, skipped, hung, broken };

  End end = End::whole;
  std::string cause;
  std::vector<std::string> replies;  ///< One for each exchange that was completed.
  bool has_started = false;          ///< Some of the script was sent.
};

using End = Attempt::End;

class Sender {
 public:
  Sender(const Script& script, Bench& bench, reports::CaseRecord& record)
      : script_(script), bench_(bench), record_(record) {}

  Attempt attempt() {
    Attempt result;
    try {
      go_through(result);
    } catch (const Hang& hang) {
      result.end = End::hung;
      result.cause = hang.what();
    } catch (const rig::RigError& error) {
      result.end = End::broken;
      result.cause = error.what();
    }
    if (result.end != End::whole) bench_.log().note(result.cause);
    if (result.end != End::whole && result.has_started) put_back();
    for (const std::string& doubt : bench_.printer().take_doubts()) note_once(record_.unverified, doubt);
    return result;
  }

  /// The record as it would be with these replies.
  [[nodiscard]] reports::CaseRecord judged(const Attempt& attempt) const {
    reports::CaseRecord record = record_;
    for (std::size_t i = 0; i < attempt.replies.size() && bench_.printer().has_replies(); ++i) {
      const Exchange& exchange = script_.exchanges[i];
      judge_reply(exchange.events, attempt.replies[i], record, !exchange.actions.empty() && bench_.station().address);
    }
    return record;
  }

 private:
  void go_through(Attempt& result) {
    const auto skip = [&result](std::string cause) {
      result.end = End::skipped;
      result.cause = std::move(cause);
    };
    try {
      bench_.get_ready();
    } catch (const Hang& hang) {
      throw rig::RigError(hang.what());  // It is not this case that it hung on.
    }
    for (const rig::PortSettings& port : ports_of(script_)) {
      if (!bench_.printer().can_follow(port)) return skip("our own serial port cannot be set to " + port.text());
    }
    for (const Exchange& exchange : script_.exchanges) {
      for (const Action action : exchange.actions) {
        const bool is_trouble = action != Action::all_clear && action != Action::power_cycle;
        if (!bench_.act(action)) return skip("the operator did not do the step " + Request::to_do(action).step);
        result.has_started = true;
        has_made_trouble_ = is_trouble || (has_made_trouble_ && action != Action::all_clear);
      }
      result.has_started = true;
      result.replies.push_back(bench_.printer().perform(exchange));
    }
    has_made_trouble_ = false;
  }

  void put_back() {
    const Exchange& last = script_.exchanges.back();
    try {
      if (std::exchange(has_made_trouble_, false)) bench_.act(Action::all_clear);
      if (last.puts_back) bench_.ready_printer();
    } catch (const rig::RigError& error) {
      // A printer that is out of paper keeps the bytes for later, so they are sent all the same.
      bench_.log().note(error.what());
    }
    try {
      if (last.puts_back) bench_.printer().perform(last);
    } catch (const rig::RigError& error) {
      bench_.log().note(error.what());
      note_once(record_.unverified, "that what the case changed in the printer was put back");
    }
  }

  const Script& script_;
  Bench& bench_;
  reports::CaseRecord& record_;
  bool has_made_trouble_ = false;
};

bool revives(Bench& bench) {
  try {
    bench.ready_printer();
    return true;
  } catch (const rig::RigError&) {
    return false;
  }
}

/// A cable that is pulled at just that moment looks like a hang, so the printer must also come back each time.
void judge_hang(const Attempt& first, Sender& sender, Bench& bench, reports::CaseRecord& record) {
  if (!revives(bench))
    return give_up(record, first.cause + ", and has not come back: it has hung, or its cable or its power is off");
  const Attempt second = sender.attempt();
  if (second.end != End::hung || second.replies.size() != first.replies.size() || !revives(bench))
    return give_up(record, first.cause + ", but a second attempt did not show that the case is the cause");
  reports::Finding finding{"hang"};
  if (!record.covers.empty()) finding.command = record.covers.front();
  finding.message = fmt::format(
      "twice the printer was ready, was sent job {} of the case, and then answered nothing until it was reset",
      first.replies.size() + 1);
  record.findings.push_back(std::move(finding));
  record.verdict = Verdict::fail;
}

/// It is P that cuts a label, because CUT has said so.
std::vector<std::string> settings_behind(const Event& event) {
  return event.details.contains("after_label") ? std::vector<std::string>{"CUT"} : std::vector<std::string>();
}

bool is_about(const Event& event, const std::vector<std::string>& covers) {
  return is_covered(event.source, covers) || std::ranges::find_first_of(covers, settings_behind(event)) != covers.end();
}

const Event* first_covered(const Script& script, const std::string& kind, const std::vector<std::string>& covers) {
  for (const Exchange& exchange : script.exchanges) {
    for (const Event& event : exchange.events) {
      if (!exchange.puts_back && event.kind == kind && is_about(event, covers)) return &event;
    }
  }
  return nullptr;
}

/// With the event that it is about.
std::vector<std::pair<Request, const Event*>> questions(const Script& script, const std::vector<std::string>& covers) {
  std::map<std::string, int> counts;
  for (const Exchange& exchange : script.exchanges) {
    for (const Event& event : exchange.events) ++counts[event.kind];
  }
  std::vector<std::pair<Request, const Event*>> all;
  for (const auto& [kind, count] : counts) {
    const std::optional<Request> request = Request::to_confirm(kind, count);
    const Event* event = first_covered(script, kind, covers);
    if (request && event != nullptr) all.emplace_back(*request, event);
  }
  return all;
}

void judge_effects(const Script& script, Bench& bench, reports::CaseRecord& record) {
  for (const Exchange& exchange : script.exchanges) {
    for (const Event& event : exchange.events) {
      const std::string effect = unseen_effect(event);
      if (!exchange.puts_back && !effect.empty() && is_about(event, record.covers))
        note_once(record.unverified, effect);
    }
  }
  for (const auto& [request, event] : questions(script, record.covers)) {
    const Answer answer = bench.ask(request);
    if (answer == Answer::cannot) continue;
    std::erase(record.unverified, unseen_effect(*event));
    record.verdict = reports::combined(record.verdict, answer == Answer::yes ? Verdict::pass : Verdict::fail);
    if (answer == Answer::yes) continue;
    record.findings.push_back({"not-done",
                               {},
                               event->source.command,
                               event->source.offset,
                               settings_behind(*event),
                               fmt::format("the operator answered no to \"{}\"", request.prompt)});
  }
}

}  // namespace

Sent send(const Script& script, Bench& bench, reports::CaseRecord& record) {
  Sender sender(script, bench, record);
  const Attempt first = sender.attempt();
  if (first.end == End::skipped) record.reason = first.cause;
  if (first.end == End::broken) give_up(record, first.cause);
  if (first.end == End::hung) judge_hang(first, sender, bench, record);
  if (first.end == End::broken && !first.has_started) return Sent::not_at_all;
  if (first.end != End::whole) return record.verdict == Verdict::inconclusive ? Sent::broken_off : Sent::not_whole;
  const reports::CaseRecord before = sender.judged(first);
  const bool is_wrong = before.verdict == Verdict::fail;
  if (is_wrong) {
    bench.log().note("the reply is wrong, so the case is sent once more");
    const Attempt second = sender.attempt();
    if (const reports::CaseRecord again = sender.judged(second);
        second.end != End::whole || again.verdict != Verdict::fail) {
      record.reply = before.reply;
      give_up(record,
              fmt::format("{}; but a second attempt {}", before.findings.at(0).message,
                          second.end == End::whole ? "was right: check the cable" : "broke off: " + second.cause));
      return Sent::broken_off;
    }
  }
  record = sender.judged(first);  // Anew, as a second attempt adds its operator steps and its doubts.
  try {
    judge_effects(script, bench, record);
  } catch (const rig::RigError& error) {
    give_up(record, error.what());
  }
  return is_wrong ? Sent::twice : Sent::whole;
}

std::optional<std::string> step_without_operator(const Script& script,
                                                 const std::function<bool(const std::string&)>& is_offered) {
  for (const Exchange& exchange : script.exchanges) {
    for (const Action action : exchange.actions) {
      if (std::string step = Request::to_do(action).step; !is_offered(step)) return step;
    }
  }
  return std::nullopt;
}

std::vector<Request> confirmations_of(const Script& script, const std::vector<std::string>& covers) {
  std::vector<Request> requests;
  for (const auto& question : questions(script, covers)) requests.push_back(question.first);
  return requests;
}

std::string unseen_effect(const Event& event) {
  if (event.kind == "cut") return "that the paper is cut";
  if (event.kind == "pulse") return "that the pulse is given";
  if (event.kind == "buzzer") return "that the buzzer sounds";
  if (event.kind != "setting" || event.details.contains("width")) return "";
  return fmt::format("what {} sets, beyond its effect on the print and the replies", event.source.full_name());
}

bool is_covered(const Source& source, const std::vector<std::string>& covers) {
  return std::ranges::count(covers, source.command) + std::ranges::count(covers, source.full_name()) > 0;
}

}  // namespace dotproof::run
