#include "harness/mutation/hunt.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <future>
#include <mutex>
#include <span>
#include <thread>

#include "harness/mutation/screen.hpp"
#include "harness/mutation/trial.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/error.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::mutation {
namespace {

using reports::Verdict;

// A slip by one that these cases let through mostly gets past the others too, and there may be hundreds of them.
constexpr std::size_t leads_before_far = 3;

class Witness {
 public:
  explicit Witness(Screen screen) : screen_(std::move(screen)) {}

  [[nodiscard]] const Screen& screen() const { return screen_; }

  /// A case that fails on any printer would otherwise catch every mutant.
  bool is_reliable(const Model& model) {
    std::call_once(tried_, [&] {
      const Verdict verdict = Trial(model, std::nullopt).run(screen_.subject()).verdict;
      is_reliable_ = verdict == Verdict::pass || verdict == Verdict::observed;
    });
    return is_reliable_;
  }

 private:
  Screen screen_;
  std::once_flag tried_;
  bool is_reliable_ = false;
};

struct Lead {
  Witness* witness;
  Change change;
};

class Hunter {
 public:
  Hunter(const std::vector<suite::Case>& cases, const Model& model) : model_(model) {
    for (const suite::Case& each : cases) {
      if (unmet_requirement(each, model)) continue;
      const run::Script script = run::write_script(each, model, {});
      if (!script.not_on_model && !script.doubt) witnesses_.emplace_back(Screen(each, script, model));
    }
  }

  Fate settle(const Mutation& mutant) {
    Fate fate{mutant};
    for (const Witness& witness : witnesses_) fate.cases_using += witness.screen().uses(mutant) ? 1 : 0;
    const std::vector<Lead> near = leads_for(mutant);
    const std::size_t first = std::min(near.size(), leads_before_far);
    follow(std::span(near).first(first), mutant, fate);
    if (!fate.caught && !mutant.parameter.empty()) try_far(mutant, near, fate);
    if (!fate.caught) follow(std::span(near).subspan(first), mutant, fate);
    return fate;
  }

 private:
  void try_far(const Mutation& mutant, const std::vector<Lead>& near, Fate& fate) {
    const Mutation distant{mutant.command, mutant.parameter, true};
    std::vector<Lead> far = leads_for(distant);
    std::erase_if(far, [&near](const Lead& lead) {
      return std::ranges::any_of(near, [&lead](const Lead& tried) {
        return tried.witness == lead.witness && tried.change.fingerprint == lead.change.fingerprint;
      });
    });
    follow(far, distant, fate);
  }

  /// The most promising first.
  std::vector<Lead> leads_for(const Mutation& mutant) {
    std::vector<Lead> leads;
    for (Witness& witness : witnesses_) {
      if (!witness.screen().uses(mutant)) continue;
      if (const std::optional<Change> change = witness.screen().change_by(mutant)) leads.push_back({&witness, *change});
    }
    std::ranges::stable_sort(leads, std::greater(), [](const Lead& lead) { return lead.change.promise; });
    // Each further case would wait for the same answer in vain.
    if (leads.size() > 1 && halts_rig(mutant, model_)) leads.resize(1);
    return leads;
  }

  void follow(std::span<const Lead> leads, const Mutation& mutant, Fate& fate) const {
    for (const Lead& lead : leads) {
      const suite::Case& each = lead.witness->screen().subject();
      Trial trial(model_, mutant);
      const reports::CaseRecord record = trial.run(each);
      // Given enough tries, the noise of some scan would pass for a catch.
      const bool needs_second_scan = fate.runs > 0 && !record.sheets.empty();
      const bool catches = record.verdict == Verdict::fail &&
                           (!needs_second_scan || trial.run(each).verdict == Verdict::fail) &&
                           lead.witness->is_reliable(model_);
      if (rig::interrupted()) throw rig::RigError("it was interrupted");
      ++fate.runs;
      if (record.verdict == Verdict::inconclusive) ++fate.inconclusive_runs;
      if (!catches) continue;
      fate.caught = {record.id, record.findings.empty() ? "" : reports::summary(record.findings[0]), mutant.is_far};
      return;
    }
  }

  const Model& model_;
  std::deque<Witness> witnesses_;
};

bool belongs_to(const std::string& command, const std::string& name) {
  return (command + " ").starts_with(name + " ");
}

}  // namespace

std::vector<Mutation> list_mutants(const std::vector<run::CommandCoverage>& commands,
                                   const std::vector<std::string>& only) {
  std::vector<std::string> names(commands.size());
  std::ranges::transform(commands, names.begin(), &run::CommandCoverage::name);
  for (const std::string& name : only) {
    if (std::ranges::none_of(names, [&name](const std::string& command) { return belongs_to(command, name); }))
      throw InputError(fmt::format("the model has no command \"{}\"{}", printable(name), suggestion(name, names)));
  }
  std::vector<Mutation> mutants;
  for (const run::CommandCoverage& command : commands) {
    const auto picks = [&command](const std::string& name) { return belongs_to(command.name, name); };
    if (!only.empty() && std::ranges::none_of(only, picks)) continue;
    mutants.push_back({command.name});
    for (const run::ParameterCoverage& parameter : command.parameters)
      mutants.push_back({command.name, parameter.name});
  }
  return mutants;
}

std::vector<Fate> hunt(const std::vector<Mutation>& mutants, const std::vector<suite::Case>& cases, const Model& model,
                       const Progress& progress) {
  Hunter hunter(cases, model);
  std::vector<Fate> fates(mutants.size());
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    for (std::size_t i = next++; i < mutants.size(); i = next++) {
      fates[i] = hunter.settle(mutants[i]);
      const std::scoped_lock lock(reporting);
      progress(fates[i]);
    }
  };
  std::vector<std::future<void>> workers(std::max(std::thread::hardware_concurrency(), 1U));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
  return fates;
}

}  // namespace dotproof::mutation
