#include "reports/html/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <stdexcept>

#include "reports/record/markup.hpp"

namespace dotproof::reports {

std::span<const EmbeddedFile> embedded_page_files();

namespace {

std::string_view page_file(std::string_view name) {
  for (const EmbeddedFile& file : embedded_page_files()) {
    if (file.path.substr(file.path.rfind('/') + 1) == name) return file.bytes;
  }
  throw std::logic_error(fmt::format("{} is not in the build", name));
}

}  // namespace

Html Html::text(std::string_view text) {
  return Html(escaped(text));
}

Html Html::part(std::string_view name, std::initializer_list<Slot> slots) {
  const std::string heading = fmt::format("<!-- {} -->\n", name);
  std::string_view rest = page_file("parts.html");
  const std::size_t start = rest.find(heading);
  if (start == std::string_view::npos) throw std::logic_error(fmt::format("parts.html has no part {}", name));
  rest.remove_prefix(start + heading.size());
  rest = rest.substr(0, rest.find("<!--"));
  std::string markup;
  for (std::size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const std::size_t close = rest.find("}}", open);
    const std::string_view slot = rest.substr(open + 2, close - open - 2);
    const auto* const filling = std::ranges::find(slots, slot, &Slot::first);
    if (filling == slots.end()) throw std::logic_error(fmt::format("nothing fills {} in part {}", slot, name));
    markup.append(rest.substr(0, open)).append(filling->second.markup_);
    rest.remove_prefix(close + 2);
  }
  return Html(markup.append(rest));
}

Html Html::assets(std::initializer_list<std::string_view> names) {
  std::string all;
  for (const std::string_view name : names) all += page_file(name);
  return Html(all);
}

Html Html::data(std::string_view json) {
  std::string safe;
  safe.reserve(json.size());
  for (const char byte : json) safe += byte == '<' ? std::string_view("\\u003c") : std::string_view(&byte, 1);
  return Html(safe);
}

Html& Html::operator+=(const Html& more) {
  markup_ += more.markup_;
  return *this;
}

}  // namespace dotproof::reports
