#include "harness/run/stated.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/inspect/symbols/decode.hpp"
#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

std::string quoted_list(const std::vector<std::string>& texts) {
  return texts.empty() ? "none" : "\"" + join(texts, "\", \"") + "\"";
}

/// The text and the barcode data that inspection will hold the printer to, in the order of drawing.
struct Contents {
  std::vector<std::string> text;
  std::vector<std::string> barcodes;
  bool can_be_graded = false;
};

Contents contents_of(const Printout& printout) {
  Contents contents;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
    for (const Element& element : sheet->elements) {
      if (element.certainty == Certainty::open) continue;
      if (element.text) contents.text.push_back(element.text->text());
      if (element.symbol) contents.barcodes.push_back(printable(element.symbol->data, std::string::npos));
      if (element.symbol && !inspect::is_postal(element.symbol->symbology)) contents.can_be_graded = true;
    }
  }
  return contents;
}

std::string describe(const suite::StatedEvent& event) {
  std::string text = event.at("kind");
  for (const auto& [name, value] : event) text += name == "kind" ? "" : fmt::format(" {}={}", name, value);
  return text;
}

bool has_details(const suite::StatedEvent& event, const suite::StatedEvent& stated) {
  // What is stored or deleted has a name, in which a printer minds the letter case.
  const bool is_named = event.at("kind") == "store" || event.at("kind") == "delete";
  return std::ranges::all_of(stated, [&](const auto& wanted) {
    return std::ranges::any_of(event, [&](const auto& detail) {
      return same_keyword(detail.first, wanted.first) &&
             (is_named ? detail.second == wanted.second : folded(detail.second) == folded(wanted.second));
    });
  });
}

/// The stated events come in order, and no cut or pulse is left out of them.
bool has_events(const std::vector<suite::StatedEvent>& stated, const std::vector<suite::StatedEvent>& found) {
  auto next = stated.begin();
  for (const suite::StatedEvent& event : found) {
    if (next != stated.end() && has_details(event, *next)) {
      ++next;
    } else if (event.at("kind") == "cut" || event.at("kind") == "pulse") {
      return false;
    }
  }
  return next == stated.end();
}

std::string describe(const std::vector<suite::StatedEvent>& events) {
  std::vector<std::string> texts(events.size());
  std::ranges::transform(events, texts.begin(), [](const suite::StatedEvent& event) { return describe(event); });
  return quoted_list(texts);
}

[[noreturn]] void contradiction(const std::string& place, const Model& model, const std::string& stated,
                                const std::string& found) {
  throw InputError(
      fmt::format("{}: the case expects {}, but the reference for {} gives {}", place, stated, model.name, found));
}

}  // namespace

void require_stated(const suite::Stated& stated, const Printout& printout, const std::string& place,
                    const Model& model) {
  const auto contradict = [&](const std::string& what, const std::string& found) {
    contradiction(place, model, what, found);
  };
  if (stated.reply && *stated.reply != printout.replies) {
    contradict(fmt::format("the reply \"{}\"", to_hex(*stated.reply, " ")),
               fmt::format("\"{}\"", to_hex(printout.replies, " ")));
  }
  if (stated.sheets && *stated.sheets != std::ssize(printout.sheets))
    contradict(fmt::format("{} sheets", *stated.sheets), std::to_string(printout.sheets.size()));
  const Contents contents = contents_of(printout);
  if (stated.text && *stated.text != contents.text)
    contradict("the text " + quoted_list(*stated.text), quoted_list(contents.text));
  if (stated.barcodes && *stated.barcodes != contents.barcodes)
    contradict("the barcodes " + quoted_list(*stated.barcodes), quoted_list(contents.barcodes));
  if (stated.grade && !contents.can_be_graded)
    contradict("barcodes of grade " + *stated.grade, "no barcode that can be graded");
  if (!stated.events) return;
  std::vector<suite::StatedEvent> events;
  for (const Event& event : printout.events) events.emplace_back(event.details)["kind"] = event.kind;
  if (!has_events(*stated.events, events)) contradict("the events " + describe(*stated.events), describe(events));
}

void require_related(suite::Relation relation, const Printout& first, const Printout& second, const std::string& place,
                     const Model& model) {
  if (first.sheets.empty() || first.sheets.size() != second.sheets.size()) {
    contradiction(place, model, "two jobs whose sheets can be compared one by one",
                  fmt::format("{} and {} sheets", first.sheets.size(), second.sheets.size()));
  }
  for (std::size_t i = 0; i < first.sheets.size(); ++i) {
    const bool same = first.sheets[i]->bitmap == second.sheets[i]->bitmap;
    const std::string sheet = fmt::format(" on sheet {}", i + 1);
    if (relation == suite::Relation::longer_than) {
      if (first.sheets[i]->bitmap.height() <= second.sheets[i]->bitmap.height())
        contradiction(place, model, "one job to take more paper than another", "no more" + sheet);
    } else if (relation == suite::Relation::differs_from) {
      if (same) contradiction(place, model, "two jobs to print differently", "the same dots" + sheet);
    } else if (!same) {
      contradiction(place, model, "two jobs to print the same dots", "different ones" + sheet);
    } else if (relation == suite::Relation::darker_than && first.handling[i].density <= second.handling[i].density) {
      contradiction(place, model, "one job to print darker than another", "no higher density" + sheet);
    }
  }
}

}  // namespace dotproof::run
