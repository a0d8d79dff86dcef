#include "harness/run/stated.hpp"

#include <fmt/core.h>

#include "reference/input/error.hpp"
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
};

Contents contents_of(const Printout& printout) {
  Contents contents;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
    for (const Element& element : sheet->elements) {
      if (element.certainty == Certainty::open) continue;
      if (element.text) contents.text.push_back(element.text->text());
      if (element.symbol) contents.barcodes.push_back(printable(element.symbol->data, std::string::npos));
    }
  }
  return contents;
}

}  // namespace

void require_stated(const suite::Case& each, const Printout& printout, const Model& model) {
  const auto contradict = [&](const std::string& stated, const std::string& found) {
    throw InputError(fmt::format("{}: the case expects {}, but the reference for {} gives {}", each.place, stated,
                                 model.name, found));
  };
  const suite::Stated& stated = each.stated;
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
}

}  // namespace dotproof::run
