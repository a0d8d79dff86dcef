#include "harness/run/waiver_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "reference/model/command_names.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {
namespace {

std::string read_date(const Yaml& node) {
  const std::string& text = node.text();
  try {
    return parse_day(text);
  } catch (const InputError& error) {
    node.fail(error.what());
  }
}

std::string read_version(const Yaml& node) {
  std::string version = plain_typed(node.name());
  if (node.text().find("–") != std::string::npos || version.find_first_of("<>=*,~^") != std::string::npos ||
      version.find("..") != std::string::npos || version.find(" - ") != std::string::npos ||
      lower_case(version).find(" to ") != std::string::npos)
    node.fail("expected one version; a range is written {from: 1.00, to: 1.04}");
  return version;
}

void read_firmware(const Yaml& node, reports::Waiver& waiver) {
  if (!node.is_map()) {
    if (!same_keyword(node.name(), "any")) waiver.firmware_from = waiver.firmware_to = read_version(node);
    return;
  }
  node.allow_keys({"from", "to"});
  if (node.entries().empty()) node.fail("a range needs from, to or both; otherwise write any");
  if (const Yaml* from = node.find("from")) waiver.firmware_from = read_version(*from);
  if (const Yaml* to = node.find("to")) waiver.firmware_to = read_version(*to);
  if (node.entries().size() == 2 && reports::compare_versions(waiver.firmware_from, waiver.firmware_to) > 0)
    node.fail(fmt::format("{} comes after {}", waiver.firmware_from, waiver.firmware_to));
}

const std::vector<std::string>& finding_kinds() {
  static const std::vector<std::string> kinds{
      "missing",     "extra",      "shifted",    "resized",   "rotated",       "inverted",   "wrong-text",
      "wrong-style", "wrong-data", "unreadable", "low-grade", "head",          "feed",       "density",
      "wrong-reply", "hang",       "not-done",   "not-same",  "not-different", "not-darker", "not-longer"};
  return kinds;
}

/// Only a near one: the list of all would be too long.
std::string near_name(const std::string& word, const std::vector<std::string>& known) {
  const std::string hint = suggestion(folded(word), known);
  return hint.starts_with(" (did") ? hint : "";
}

/// Whether the pattern is for a suite of the run. Others are not expected to fit any case.
bool is_for_suite_of(const std::string& pattern, const std::vector<std::string>& ids) {
  const std::size_t slash = pattern.substr(0, pattern.find_first_of("*[")).rfind('/');
  if (slash == std::string::npos) return false;
  const std::string suite = folded(pattern.substr(0, slash));
  return std::ranges::any_of(ids, [&suite](const std::string& id) {
    return folded(id.substr(0, id.substr(0, id.find('[')).rfind('/'))) == suite;
  });
}

}  // namespace

std::vector<reports::Waiver> parse_waivers(std::string_view text, const std::string& file, const std::string& today) {
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "waivers"});
  std::vector<reports::Waiver> waivers;
  for (const Yaml& node : root.at("waivers").items()) {
    node.allow_keys({"cases", "command", "kind", "reason", "model", "firmware", "expires"});
    reports::Waiver& waiver = waivers.emplace_back();
    for (const Yaml& id : node.at("cases").as_list()) waiver.cases.push_back(id.name());
    if (waiver.cases.empty()) node.at("cases").fail("the waiver names no case");
    waiver.reason = node.at("reason").name();
    waiver.model = node.at("model").name();
    read_firmware(node.at("firmware"), waiver);
    waiver.expires = read_date(node.at("expires"));
    waiver.command = spelt_command(node.text_or("command", ""));
    waiver.kind = stripped(node.text_or("kind", ""));
    waiver.place = node.place();
    if (waiver.expires < today) waiver.state = "expired";
  }
  return waivers;
}

std::vector<std::string> fitting_patterns(const std::string& pattern, const std::vector<std::string>& ids) {
  const auto fits_any = [&ids](const std::string& spelt) {
    return std::ranges::any_of(ids, [&spelt](const std::string& id) { return reports::matches(spelt, id); });
  };
  if (fits_any(pattern)) return {pattern};
  if (const std::string typed = plain_typed(pattern); fits_any(typed)) return {typed};
  const std::string lower = folded(pattern);
  std::vector<std::string> meant;
  std::set<std::string> forms;
  for (const std::string& id : ids) {
    const std::string form = folded(id);
    if (!reports::matches(lower, form)) continue;
    meant.push_back(id);
    forms.insert(form);
  }
  std::ranges::sort(meant);
  meant.erase(std::unique(meant.begin(), meant.end()), meant.end());
  const auto is_lower = [&lower](const std::string& id) { return reports::matches(lower, id); };
  if (!meant.empty() && std::ranges::all_of(meant, is_lower)) return {lower};
  return forms.size() == meant.size() ? meant : std::vector<std::string>();
}

std::vector<std::string> fit_waivers(std::vector<reports::Waiver>& waivers, const WaiverScope& scope) {
  std::vector<std::string> models = scope.models;
  for (const std::string& name : built_in_models()) note_once(models, name);
  std::vector<std::string> warnings;
  for (reports::Waiver& waiver : waivers) {
    const auto warn = [&](std::string_view what, const std::string& word, std::string_view cause,
                          const std::string& hint) {
      warnings.push_back(fmt::format("{}: the waiver's {} \"{}\" {}{}", waiver.place, what, shown(word), cause, hint));
    };
    if (const std::optional<std::size_t> model = find_name(waiver.model, models)) {
      waiver.model = models[*model];
    } else {
      warn("model", waiver.model, "is neither built in nor in this run", near_name(waiver.model, models));
    }
    if (const std::optional<std::size_t> kind = find_name(waiver.kind, finding_kinds())) {
      waiver.kind = finding_kinds()[*kind];
    } else if (!waiver.kind.empty()) {
      warn("kind", waiver.kind, "is no kind of finding", suggestion(waiver.kind, finding_kinds()));
    }
    for (const std::string& pattern : std::exchange(waiver.cases, {})) {
      const std::vector<std::string> fitting = fitting_patterns(pattern, scope.case_ids);
      waiver.cases.insert(waiver.cases.end(), fitting.begin(), fitting.end());
      if (!fitting.empty()) continue;
      waiver.cases.push_back(pattern);
      if (scope.has_whole_suites && is_for_suite_of(pattern, scope.case_ids))
        warn("case", pattern, "is not in its suite", near_name(pattern, scope.case_ids));
    }
  }
  return warnings;
}

}  // namespace dotproof::run
