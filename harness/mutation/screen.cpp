#include "harness/mutation/screen.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/run/rehearsal.hpp"
#include "harness/run/sending.hpp"
#include "harness/run/station/status_query.hpp"
#include "reference/input/strings.hpp"
#include "rig/virtual/firmware.hpp"

namespace dotproof::mutation {
namespace {

// These only decide which case is tried first.
constexpr long long plain_difference_dots = 1500;
constexpr double rows_as_costly_as_a_case = 200;
constexpr double weight_of_covering = 4;

/// Outside what the manuals leave open.
long long differing_dots(const Sheet& sound, const Sheet& mutated) {
  Bitmap difference((sound.bitmap.bounds() | mutated.bitmap.bounds()).size());
  difference.draw(sound.bitmap, {});
  difference.draw(mutated.bitmap, {}, Paint::toggle);
  for (const Element& element : sound.elements) {
    for (const OpenArea& area : element.open_areas) difference.fill(area.box, Paint::erase);
  }
  return difference.black_dots();
}

std::uint64_t fingerprint_of(const Printout& printout, const std::string& signs) {
  std::uint64_t hash = hashed(signs);
  for (std::size_t i = 0; i < printout.sheets.size(); ++i) {
    const Bitmap& dots = printout.sheets[i]->bitmap;
    const Handling& paper = printout.handling[i];
    hash = hashed(
        fmt::format("{} {} {} {} {}", dots.width(), paper.density, paper.feed_before, paper.feed_after, paper.cut),
        hashed(dots.rows(), hash));
  }
  return hash;
}

/// Only a case that compares two lengths looks at the blank paper round a sheet.
void forget_feeds(Printout& printout) {
  for (Handling& handling : printout.handling) handling.feed_before = handling.feed_after = 0;
}

bool prints_alike(const Printout& one, const Printout& other) {
  const auto dots = [](const std::shared_ptr<const Sheet>& sheet) -> const Bitmap& { return sheet->bitmap; };
  return one.handling == other.handling && std::ranges::equal(one.sheets, other.sheets, {}, dots, dots);
}

/// A range may have gaps, such as the odd numbers of segments. The command then refuses the parameter by its name,
/// which in SLCS is without the type of symbol.
std::ptrdiff_t refusals(const Printout& printout, const Mutation& mutation, Language language) {
  const std::string name =
      mutation.parameter.substr(language == Language::slcs ? mutation.parameter.rfind(' ') + 1 : 0);
  return std::ranges::count_if(printout.diagnostics, [&](const Diagnostic& each) {
    return each.severity == Severity::error && each.code == "out-of-range" && !name.empty() &&
           each.message.starts_with(mutation.command + " ") && each.message.find(" " + name) != std::string::npos;
  });
}

}  // namespace

Screen::Screen(const suite::Case& each, const run::Script& script, const Model& model)
    : case_(&each), model_(&model), exchanges_(script.exchanges), sound_(behaviour(std::nullopt)) {
  std::vector<run::Passage> passages = run::passages_of(each, model);
  passages.resize(each.steps.size());
  for (std::size_t i = 0; i < passages.size(); ++i)
    passages[i].bytes.resize(passages[i].reset_length + each.steps[i].job.size());
  for (const Use& use : run::joined(run::rehearse(passages, model, true)).uses)
    uses_.emplace(use.command, use.parameter);
}

bool Screen::uses(const Mutation& mutation) const {
  return uses_.contains({mutation.command, mutation.parameter});
}

Screen::Behaviour Screen::behaviour(std::optional<Mutation> mutation) const {
  Interpreter interpreter(*model_, rig::strict_choices(std::move(mutation)));
  Behaviour whole;
  for (const run::Exchange& exchange : exchanges_) {
    for (const Action action : exchange.actions) interpreter.undergo(action);
    interpreter.feed(exchange.bytes);
    Printout printout = interpreter.take();
    whole.signs += fmt::format("\n{} {} {}", printout.sheets.size(), interpreter.is_ready(), to_hex(printout.replies));
    for (const Event& event : printout.events) {
      if (run::Request::to_confirm(event.kind, 1)) whole.signs += " " + event.kind;
    }
    whole.printout.append(std::move(printout));
  }
  if (std::ranges::count(case_->steps, suite::Relation::longer_than, &suite::Step::relation) == 0)
    forget_feeds(whole.printout);
  return whole;
}

std::optional<Change> Screen::change_by(const Mutation& mutation) const {
  const Behaviour mutated = behaviour(mutation);
  const Printout& printout = mutated.printout;
  if (mutated.signs == sound_.signs && prints_alike(printout, sound_.printout)) return std::nullopt;
  if (refusals(printout, mutation, model_->language) > refusals(sound_.printout, mutation, model_->language))
    return std::nullopt;
  // A case that compares two prints also sees what is open.
  const bool compares =
      std::ranges::any_of(case_->steps, [](const suite::Step& step) { return step.relation.has_value(); });
  long long dots = mutated.signs != sound_.signs ? plain_difference_dots : compares ? plain_difference_dots / 10 : 1;
  double rows = rows_as_costly_as_a_case;
  for (std::size_t i = 0; i < sound_.printout.sheets.size(); ++i) {
    rows += sound_.printout.sheets[i]->bitmap.height();
    if (i < printout.sheets.size()) dots += differing_dots(*sound_.printout.sheets[i], *printout.sheets[i]);
  }
  const bool is_covered = std::ranges::any_of(
      case_->covers, [&mutation](const std::string& name) { return (mutation.command + " ").starts_with(name + " "); });
  return Change{
      fingerprint_of(printout, mutated.signs),
      (is_covered ? weight_of_covering : 1) * static_cast<double>(std::min(dots, plain_difference_dots)) / rows};
}

bool halts_rig(const Mutation& mutation, const Model& model) {
  const run::StatusQuery query = run::StatusQuery::in_turn(model);
  const std::string answer = render(query.bytes, model, rig::strict_choices(mutation)).replies;
  return answer.size() < query.answer_length || query.trouble(answer);
}

}  // namespace dotproof::mutation
