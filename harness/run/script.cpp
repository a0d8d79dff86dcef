#include "harness/run/script.hpp"

#include <fmt/core.h>

#include "harness/run/frame.hpp"
#include "harness/run/stated.hpp"
#include "reference/input/error.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t max_sheets_per_case = 64;  // The tag counts no further.

/// A printer would wait for the rest of a command that is cut short, and take the next case for it.
void require_runnable(const suite::Case& each, const Printout& printout, std::size_t reset_length) {
  for (const Diagnostic& diagnostic : printout.diagnostics) {
    if (diagnostic.code != "truncated-command" && diagnostic.code != "limit") continue;
    throw InputError(
        fmt::format("{}: byte {} of the job: {}", each.place, diagnostic.offset - reset_length, diagnostic.message));
  }
  if (printout.sheets.size() > max_sheets_per_case) {
    throw InputError(fmt::format("{}: the case prints {} sheets, and the limit is {}", each.place,
                                 printout.sheets.size(), max_sheets_per_case));
  }
}

void note_obstacles(const Printout& printout, Script& script) {
  for (const Diagnostic& diagnostic : printout.diagnostics) {
    const bool is_of_a_value =
        diagnostic.code == "out-of-range" || diagnostic.code == "deleted" || diagnostic.code == "too-wide" ||
        std::ranges::any_of(printout.unspecified,
                            [&](const Unspecified& each) { return each.source.offset == diagnostic.offset; });
    if (diagnostic.severity != Severity::error || is_of_a_value) continue;
    std::optional<std::string>& obstacle = diagnostic.code == "not-on-model" ? script.not_on_model : script.doubt;
    if (!obstacle) obstacle = diagnostic.message;
  }
}

void check_steps(const suite::Case& each, const std::vector<Printout>& printouts, const Model& model, Script& script) {
  std::size_t sheets = 0;
  for (std::size_t i = 0; i < each.steps.size(); sheets += printouts[i++].sheets.size()) {
    const suite::Step& step = each.steps[i];
    require_stated(step.stated, printouts[i], each.place, model);
    if (!step.relation) continue;
    require_related(*step.relation, printouts[i - 1], printouts[i], each.place, model);
    const std::size_t count = printouts[i].sheets.size();
    for (std::size_t sheet = sheets; sheet < sheets + count; ++sheet)
      script.pairings.push_back({*step.relation, sheet - count, sheet});
  }
}

double paper_dots(const Printout& printout) {
  double dots = 0;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) dots += sheet->bitmap.height();
  for (const Handling& handling : printout.handling) dots += handling.feed_before + handling.feed_after;
  return dots;
}

std::vector<ExpectedSheet> expected_sheets(const FramedJob& framed, const Printout& printout, Language language,
                                           Tag tag) {
  std::vector<ExpectedSheet> sheets;
  const std::vector<unsigned> numbers = tag_numbers(printout);
  for (std::size_t i = 0; i < printout.sheets.size(); ++i) {
    tag.sheet = numbers[i];
    ExpectedSheet sheet{inspect::Expectation::of_sheet(*printout.sheets[i], language), tag, std::nullopt, {}};
    // A script with any other doubt is not printed. These are values out of range, whose effect is to be measured.
    sheet.expectation.sheet.doubts.clear();
    mark_frame(framed, sheet);
    if (sheet.expectation.anchors.empty())
      sheet.unverified.emplace_back("where the print lies on the paper: the sheet has no frame");
    if (!sheet.tag_box) sheet.unverified.emplace_back(without_tag);
    sheets.push_back(std::move(sheet));
  }
  return sheets;
}

}  // namespace

std::string Script::bytes() const {
  std::string all;
  for (const Exchange& exchange : exchanges) all += exchange.bytes;
  return all;
}

Script write_script(const suite::Case& each, const Model& model, Tag tag) {
  const std::vector<Passage> passages = passages_of(each, model);
  const std::vector<Printout> by_step = rehearse(passages, model);
  const Printout plain = joined(by_step);
  require_runnable(each, plain, passages.front().reset_length);
  Script script;
  note_obstacles(plain, script);
  if (!script.doubt && !script.not_on_model) check_steps(each, by_step, model, script);

  const FramedJob framed = each.framed ? add_frames(passages, plain, model, tag) : FramedJob{passages, {}};
  const std::vector<Printout> printouts = rehearse(framed.passages, model);
  const std::vector<bool> ready = ends_ready(passages, model);
  if (!ready.back() && !script.not_on_model)
    throw InputError(each.place +
                     ": the case leaves the printer in trouble, or in a mode in which it would not take the next");
  for (std::size_t i = 0; i < printouts.size(); ++i) {
    const Passage& passage = framed.passages[i];
    script.added.push_back({script.bytes().size(), passage.reset_length});
    script.exchanges.push_back({passage.bytes, printouts[i].events, passage.actions, ready[i], i == each.steps.size(),
                                paper_dots(printouts[i]) / model.dpi});
  }
  for (const FramedJob::Part& part : framed.parts) script.added.push_back({part.offset, part.length});
  const Printout printout = joined(printouts);
  script.replies = printout.replies;
  script.unspecified = printout.unspecified;
  script.permissions = printout.lasting;
  script.permissions.insert(each.requirements.permissions.begin(), each.requirements.permissions.end());
  script.sheets = expected_sheets(framed, printout, model.language, tag);
  for (std::size_t step = 0, sheet = 0; step < each.steps.size(); ++step) {
    for (std::size_t i = 0; i < printouts[step].sheets.size(); ++i)
      script.sheets[sheet++].least_grade = each.steps[step].stated.grade;
  }
  return script;
}

bool applies_to(const suite::Case& each, const Model& model) {
  return !unmet_requirement(each, model) && !write_script(each, model, {}).not_on_model;
}

}  // namespace dotproof::run
