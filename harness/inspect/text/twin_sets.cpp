#include "harness/inspect/text/twin_sets.hpp"

#include <map>

#include "reference/text/typeface.hpp"

namespace dotproof::inspect {

std::vector<std::vector<Twin>> twin_sets(const std::vector<RunImage>& runs) {
  // Runs of one look are known by the first of them.
  std::vector<const TextRun*> looks;
  std::map<std::pair<std::ptrdiff_t, char32_t>, std::vector<Twin>> by_character;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    const TextRun& text = runs[run].text();
    const auto is_alike = [&text](const TextRun* other) {
      return other->style == text.style && other->rotation == text.rotation;
    };
    const std::ptrdiff_t look = std::ranges::find_if(looks, is_alike) - looks.begin();
    if (look == std::ssize(looks)) looks.push_back(&text);
    for (std::size_t i = 0; i < runs[run].cells().size(); ++i) {
      const RunImage::Cell& cell = runs[run].cells()[i];
      if (cell.legible && cell.stands_alone && !is_blank(cell.code) && cell.code != unknown_character)
        by_character[{look, cell.code}].push_back({run, i, cell.box});
    }
  }
  std::vector<std::vector<Twin>> sets;
  for (auto& [character, twins] : by_character) {
    if (twins.size() > 1) sets.push_back(std::move(twins));
  }
  return sets;
}

}  // namespace dotproof::inspect
