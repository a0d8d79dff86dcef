#include "harness/suite/case_json.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"

namespace dotproof::suite {
namespace {

using reports::Json;

std::string bytes_at(const Json& json, const char* key) {
  const std::optional<std::string> bytes = from_hex(json.at(key).get<std::string>());
  if (!bytes) throw std::runtime_error(fmt::format("\"{}\" is not in hex", key));
  return *bytes;
}

template <typename Enum>
Enum named(const Json& name, const std::vector<std::string>& names) {
  const auto found = std::ranges::find(names, name.get<std::string>());
  if (found == names.end()) throw std::runtime_error(fmt::format("{} is unknown", name.dump()));
  return static_cast<Enum>(found - names.begin());
}

Json write_step(const Step& step) {
  Json json{{"job", to_hex(step.job)}, {"actions", Json::array()}, {"relation", nullptr}};
  for (const Action action : step.actions)
    json["actions"].push_back(action_names().at(static_cast<std::size_t>(action)));
  if (step.relation) json["relation"] = relation_names().at(static_cast<std::size_t>(*step.relation));
  if (step.stated.grade) json["least_grade"] = *step.stated.grade;
  return json;
}

Step read_step(const Json& json) {
  Step step{bytes_at(json, "job")};
  for (const Json& action : json.at("actions")) step.actions.push_back(named<Action>(action, action_names()));
  if (!json.at("relation").is_null()) step.relation = named<Relation>(json.at("relation"), relation_names());
  if (json.contains("least_grade")) step.stated.grade = json.at("least_grade").get<std::string>();
  return step;
}

void each_list(auto& each, const auto& visit) {
  visit("covers", each.covers);
  visit("models", each.requirements.models);
  visit("families", each.requirements.families);
  visit("dpis", each.requirements.dpis);
  visit("widths", each.requirements.widths);
  visit("commands", each.requirements.commands);
}

}  // namespace

void write_steps(const Case& each, Json& json) {
  json["framed"] = each.framed;
  json["steps"] = Json::array();
  for (const Step& step : each.steps) json["steps"].push_back(write_step(step));
  json["finally"] = to_hex(each.finally);
}

void read_steps(const Json& json, Case& each) {
  each.framed = json.at("framed");
  each.finally = bytes_at(json, "finally");
  for (const Json& step : json.at("steps")) each.steps.push_back(read_step(step));
  if (each.steps.empty() || each.steps.front().relation) throw std::runtime_error("it has no first job");
}

Json json_of(const Case& each) {
  Json json{{"id", each.id},       {"place", each.place},   {"language", name_of(each.language)},
            {"title", each.title}, {"source", each.source}, {"permissions", Json::array()}};
  each_list(each, [&json](const char* name, const std::vector<std::string>& list) { json[name] = list; });
  for (const Lasting permission : each.requirements.permissions)
    json["permissions"].push_back(permission_names().at(static_cast<std::size_t>(permission)));
  write_steps(each, json);
  return json;
}

Case case_of(const Json& json) {
  Case each;
  each.id = json.at("id");
  each.place = json.at("place");
  each.language = language_named(language_names().at(named<std::size_t>(json.at("language"), language_names())));
  each.title = json.at("title");
  each.source = json.at("source");
  each_list(each, [&json](const char* name, std::vector<std::string>& list) { json.at(name).get_to(list); });
  for (const Json& name : json.at("permissions"))
    each.requirements.permissions.insert(named<Lasting>(name, permission_names()));
  read_steps(json, each);
  return each;
}

}  // namespace dotproof::suite
