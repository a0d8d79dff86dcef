#include "reports/html/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <span>
#include <stdexcept>

#include "reports/record/markup.hpp"

namespace dotproof::reports {

std::span<const EmbeddedFile> embedded_page_files();

namespace {

std::string_view page_file(std::string_view name) {
  for (const EmbeddedFile& file : embedded_page_files()) {
    if (file.path.ends_with(name)) return file.bytes;
  }
  throw std::logic_error(fmt::format("{} is not in the build", name));
}

}  // namespace

Html Html::text(std::string_view text) {
  return Html(escaped(text));
}

Html Html::link(std::string_view path) {
  std::string url;
  for (const char byte : path) {
    const auto code = static_cast<unsigned char>(byte);
    const bool plain = std::isalnum(code) != 0 || std::string_view("/-_.").find(byte) != std::string_view::npos;
    url += plain ? std::string(1, byte) : fmt::format("%{:02X}", code);
  }
  return Html(url);
}

Html Html::part(std::string_view name, std::initializer_list<Slot> slots) {
  const std::string heading = fmt::format("<!-- {} -->\n", name);
  std::string_view rest = page_file("report.html");
  const std::size_t start = rest.find(heading);
  if (start == std::string_view::npos) throw std::logic_error(fmt::format("report.html has no part {}", name));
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

Html Html::style_sheet() {
  return Html(std::string(page_file("report.css")));
}

Html& Html::operator+=(const Html& more) {
  markup_ += more.markup_;
  return *this;
}

}  // namespace dotproof::reports
