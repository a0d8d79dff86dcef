#include "harness/suite/case.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"

namespace dotproof::suite {

const std::vector<std::string>& relation_names() {
  static const std::vector<std::string> names{"same-as", "differs-from", "darker-than", "longer-than"};
  return names;
}

const std::vector<std::string>& permission_names() {
  static const std::vector<std::string> names{"settings", "flash", "delete"};
  return names;
}

std::set<Lasting> permissions_named(const std::vector<std::string>& names) {
  std::set<Lasting> permissions;
  for (const std::string& name : names)
    permissions.insert(static_cast<Lasting>(std::ranges::find(permission_names(), name) - permission_names().begin()));
  return permissions;
}

std::set<Lasting> read_permissions(const Yaml& node) {
  std::vector<std::string> names;
  for (const Yaml& item : node.as_list()) names.push_back(item.one_of("permission", permission_names()));
  return permissions_named(names);
}

std::optional<std::string> unmet_requirement(const Case& each, const Model& model) {
  if (each.language != model.language)
    return fmt::format("the case is in {}, and {} speaks {}", name_of(each.language), model.name,
                       name_of(model.language));
  const Requirements& needs = each.requirements;
  struct Choice {
    std::string_view what;
    const std::vector<std::string>& wanted;
    std::string actual;
  };
  for (const Choice& choice : {Choice{"name", needs.models, model.name}, Choice{"family", needs.families, model.family},
                               Choice{"dpi", needs.dpis, std::to_string(model.dpi)},
                               Choice{"width", needs.widths, std::to_string(model.width)}}) {
    const auto is_actual = [&choice](const std::string& wanted) { return same_keyword(wanted, choice.actual); };
    if (!choice.wanted.empty() && std::ranges::none_of(choice.wanted, is_actual))
      return fmt::format("the case is for models whose {} is {}", choice.what, join(choice.wanted, " or "));
  }
  for (const std::vector<std::string>* commands : {&each.covers, &needs.commands}) {
    for (const std::string& command : *commands) {
      if (!model.has(command)) return fmt::format("{} has no {}", model.name, command);
    }
  }
  return std::nullopt;
}

}  // namespace dotproof::suite
