#include "harness/run/waiver_file.hpp"

#include <fmt/core.h>

#include <chrono>

#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {
namespace {

std::string read_date(const Yaml& node) {
  std::vector<int> parts;
  for (const std::string_view part : split(trimmed(node.text()), '-'))
    parts.push_back(all_digits(part) ? parse_integer(part).value_or(0) : 0);
  const bool is_date = parts.size() == 3 && parts[0] >= 1000 && parts[0] <= 9999 && parts[1] <= 12 && parts[2] <= 31 &&
                       (std::chrono::year(parts[0]) / parts[1] / parts[2]).ok();
  if (!is_date) node.fail(fmt::format("\"{}\" is not a day; write it as 2027-03-31", printable(node.text())));
  return fmt::format("{}-{:02}-{:02}", parts[0], parts[1], parts[2]);
}

std::string read_words(const Yaml& node) {
  std::string words(trimmed(node.text()));
  if (words.empty()) node.fail("this must not be empty");
  return words;
}

std::string read_version(const Yaml& node) {
  std::string version = read_words(node);
  if (version.find_first_of("<>=*,~^") != std::string::npos || version.find("..") != std::string::npos ||
      version.find(" - ") != std::string::npos || version.find(" to ") != std::string::npos)
    node.fail("expected one version; a range is written {from: 1.00, to: 1.04}");
  return version;
}

void read_firmware(const Yaml& node, reports::Waiver& waiver) {
  if (!node.is_map()) {
    if (lower_case(read_words(node)) != "any") waiver.firmware_from = waiver.firmware_to = read_version(node);
    return;
  }
  node.allow_keys({"from", "to"});
  if (node.entries().empty()) node.fail("a range needs from, to or both; otherwise write any");
  if (const Yaml* from = node.find("from")) waiver.firmware_from = read_version(*from);
  if (const Yaml* to = node.find("to")) waiver.firmware_to = read_version(*to);
  if (node.entries().size() == 2 && reports::compare_versions(waiver.firmware_from, waiver.firmware_to) > 0)
    node.fail(fmt::format("{} comes after {}", waiver.firmware_from, waiver.firmware_to));
}

}  // namespace

std::vector<reports::Waiver> parse_waivers(std::string_view text, const std::string& file, const std::string& today) {
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "waivers"});
  std::vector<reports::Waiver> waivers;
  for (const Yaml& node : root.at("waivers").items()) {
    node.allow_keys({"cases", "command", "kind", "reason", "model", "firmware", "expires"});
    reports::Waiver& waiver = waivers.emplace_back();
    for (const Yaml& id : node.at("cases").as_list()) waiver.cases.push_back(read_words(id));
    if (waiver.cases.empty()) node.at("cases").fail("the waiver names no case");
    waiver.reason = read_words(node.at("reason"));
    waiver.model = read_words(node.at("model"));
    read_firmware(node.at("firmware"), waiver);
    waiver.expires = read_date(node.at("expires"));
    waiver.command = node.text_or("command", "");
    waiver.kind = node.text_or("kind", "");
    waiver.place = node.place();
    if (waiver.expires < today) waiver.state = "expired";
  }
  return waivers;
}

}  // namespace dotproof::run
