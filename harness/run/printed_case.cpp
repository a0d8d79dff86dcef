#include "harness/run/printed_case.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json.hpp"

namespace dotproof::run {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* file_name = "printed.json";

template <typename T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

template <typename T>
std::optional<T> unless_null(const Json& json) {
  return json.is_null() ? std::nullopt : std::optional(json.get<T>());
}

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

Json write_step(const suite::Step& step) {
  Json json{{"job", to_hex(step.job)}, {"actions", Json::array()}, {"relation", nullptr}};
  for (const Action action : step.actions)
    json["actions"].push_back(action_names().at(static_cast<std::size_t>(action)));
  if (step.relation) json["relation"] = suite::relation_names().at(static_cast<std::size_t>(*step.relation));
  if (step.stated.grade) json["least_grade"] = *step.stated.grade;
  return json;
}

suite::Step read_step(const Json& json) {
  suite::Step step{bytes_at(json, "job")};
  for (const Json& action : json.at("actions")) step.actions.push_back(named<Action>(action, action_names()));
  if (!json.at("relation").is_null())
    step.relation = named<suite::Relation>(json.at("relation"), suite::relation_names());
  if (json.contains("least_grade")) step.stated.grade = json.at("least_grade").get<std::string>();
  return step;
}

Json write_piece(const Piece& piece) {
  return {{"image", piece.image},
          {"page", piece.page},
          {"tag", or_null(piece.tag)},
          {"leading_edge_up", piece.leading_edge_up},
          {"is_cut_out", piece.is_cut_out},
          {"paper_end", or_null(piece.paper_end)},
          {"may_be_anothers", piece.may_be_anothers}};
}

Piece read_piece(const Json& json) {
  return {json.at("image"),           json.at("page"),       unless_null<unsigned>(json.at("tag")),
          json.at("leading_edge_up"), json.at("is_cut_out"), unless_null<int>(json.at("paper_end")),
          json.at("may_be_anothers")};
}

PrintedCase read_case(const Json& json, const std::string& name) {
  if (json.at("format") != 1) throw std::runtime_error("its format is not 1");
  PrintedCase printed;
  printed.model = model_from_texts(json.at("model"), name);
  printed.tag = {json.at("run_number"), json.at("case_index"), 0};
  printed.record = reports::case_from_json(json.at("record").dump());
  printed.sent.place = name;
  printed.sent.language = printed.model.language;
  printed.sent.framed = json.at("framed");
  printed.sent.finally = bytes_at(json, "finally");
  for (const Json& step : json.at("steps")) printed.sent.steps.push_back(read_step(step));
  if (printed.sent.steps.empty() || printed.sent.steps.front().relation)
    throw std::runtime_error("it has no first job");
  for (const Json& piece : json.at("pieces")) printed.pieces.push_back(read_piece(piece));
  return printed;
}

}  // namespace

void PrintedCase::save(const Evidence& evidence) const {
  Json json{{"format", 1},
            {"run_number", tag.run},
            {"case_index", tag.case_index},
            {"model", model.texts},
            {"framed", sent.framed},
            {"steps", Json::array()},
            {"finally", to_hex(sent.finally)},
            {"record", Json::parse(reports::to_json(record))},
            {"pieces", Json::array()}};
  for (const suite::Step& step : sent.steps) json["steps"].push_back(write_step(step));
  for (const Piece& piece : pieces) json["pieces"].push_back(write_piece(piece));
  std::ignore = evidence.keep(file_name, json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n");
}

PrintedCase PrintedCase::load(const Evidence& evidence) {
  const std::filesystem::path file = evidence.folder() / file_name;
  const std::string text = read_file(file);
  try {
    return read_case(Json::parse(text), file.string());
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{}: is damaged: {}", file.string(), error.what()));
  }
}

}  // namespace dotproof::run
