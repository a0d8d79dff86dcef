#include "harness/run/script.hpp"

#include <fmt/core.h>

#include "harness/run/frame.hpp"
#include "harness/run/stated.hpp"
#include "reference/input/error.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t max_sheets_per_case = 64;  // The tag counts no further.
constexpr int usual_gap = 24;

bool uses(std::string_view job, Language language, std::string_view name) {
  Splitter splitter(language);
  splitter.push(job);
  while (const std::optional<Command> command = splitter.next(true)) {
    if (command->source.command == name) return true;
  }
  return false;
}

/// Undoes what an earlier case may have set. SLCS has @ for this, but the manuals do not say what it keeps.
std::string reset_for(const suite::Case& each, const Model& model) {
  if (model.language == Language::escpos) return "\x1b@";
  // SL also sets the kind of media, so it is sent only if the case leaves the length to chance.
  const bool needs_length = uses(each.job, model.language, "P") && !uses(each.job, model.language, "SL");
  return fmt::format("CB\r\nSM0,0\r\nSOT\r\nCS0,0\r\nSW{}\r\n{}", model.width,
                     needs_length ? fmt::format("SL{},{}\r\n", model.label_length, usual_gap) : "");
}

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

}  // namespace

std::string status_query(Language language) {
  return language == Language::slcs ? "^cu\r\n" : "\x1dr\x01";
}

Script write_script(const suite::Case& each, const Model& model, Tag tag) {
  const std::string reset = reset_for(each, model);
  std::string bytes = reset + each.job;
  Printout plain = render(bytes, model);
  require_runnable(each, plain, reset.size());
  Script script;
  for (const Diagnostic& diagnostic : plain.diagnostics) {
    if (diagnostic.severity == Severity::error && !script.doubt && diagnostic.code != "out-of-range")
      script.doubt = diagnostic.message;
  }
  if (!script.doubt) require_stated(each, plain, model);
  if (!plain.sheets.empty() && plain.sheets.back()->ended_by.command.empty()) {
    // A receipt must be cut to be captured. ESC @ first drops any text that the case left unprinted.
    bytes += std::string{'\x1b', '@', '\x1d', 'V', 'B', '\0'};
    plain = render(bytes, model);
  }

  const FramedJob framed = each.framed ? add_frames(bytes, plain, model, tag) : FramedJob{bytes, {}};
  const Printout printout = render(framed.bytes, model);
  script.bytes = framed.bytes;
  script.replies = printout.replies;
  script.events = printout.events;
  for (std::size_t i = 0; i < printout.sheets.size(); ++i) {
    if (i > 0 && printout.sheets[i]->ended_by != printout.sheets[i - 1]->ended_by) ++tag.sheet;
    ExpectedSheet sheet{inspect::Expectation::of_sheet(*printout.sheets[i], model.language), tag, std::nullopt, {}};
    mark_frame(framed, sheet);
    if (sheet.expectation.anchors.empty())
      sheet.unverified.emplace_back("where the print lies on the paper: the sheet has no frame");
    if (!sheet.tag_box) sheet.unverified.emplace_back("that this paper belongs to this case: the sheet has no tag");
    script.sheets.push_back(std::move(sheet));
  }
  return script;
}

}  // namespace dotproof::run
