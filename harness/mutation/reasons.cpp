#include "harness/mutation/reasons.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include "harness/suite/read_case.hpp"
#include "reference/input/file.hpp"
#include "reference/input/yaml.hpp"

namespace dotproof {
std::span<const EmbeddedFile> embedded_reasons();
}

namespace dotproof::mutation {
namespace {

Reason read_reason(const Yaml& node) {
  node.allow_keys({"kind", "language", "requires", "ignored", "misread", "reason"});
  Reason reason{node.at("kind").one_of("kind", reason_kinds()),
                node.at("reason").text(),
                node.place(),
                {},
                suite::read_requirements(node, {}),
                {}};
  for (const Yaml& language : node.at("language").as_list())
    reason.languages.push_back(language_named(language.one_of("language", language_names())));
  if (const Yaml* ignored = node.find("ignored")) {
    for (const std::string& command : ignored->texts()) reason.mutants.push_back({command});
  }
  if (const Yaml* misread = node.find("misread")) {
    for (const Yaml& command : misread->entries()) {
      for (const std::string& parameter : command.texts()) reason.mutants.push_back({command.key(), parameter});
    }
  }
  if (reason.mutants.empty()) node.fail("the reason names no mutant; give it \"ignored\" or \"misread\"");
  return reason;
}

}  // namespace

bool Reason::holds_for(const Model& model) const {
  suite::Case with_these_needs;
  with_these_needs.language = model.language;
  with_these_needs.requirements = requirements;
  return std::ranges::count(languages, model.language) > 0 && !unmet_requirement(with_these_needs, model);
}

bool Reason::names(const Mutation& mutant) const {
  return std::ranges::any_of(mutants, [&mutant](const Mutation& each) {
    return each.command == mutant.command && each.parameter == mutant.parameter;
  });
}

const std::vector<std::string>& reason_kinds() {
  static const std::vector<std::string> kinds{"unobservable", "hardware", "open", "unverified", "halts-rig"};
  return kinds;
}

std::vector<Reason> parse_reasons(std::string_view text, const std::string& file) {
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "survivors"});
  std::vector<Reason> reasons;
  for (const Yaml& node : root.at("survivors").items()) reasons.push_back(read_reason(node));
  return reasons;
}

std::vector<Reason> built_in_reasons() {
  std::vector<Reason> reasons;
  for (const EmbeddedFile& file : embedded_reasons())
    std::ranges::move(parse_reasons(file.bytes, std::string(file.path)), std::back_inserter(reasons));
  return reasons;
}

}  // namespace dotproof::mutation
