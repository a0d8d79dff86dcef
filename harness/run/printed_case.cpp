#include "harness/run/printed_case.hpp"

#include <fmt/core.h>

#include "harness/run/station/health_check.hpp"
#include "harness/suite/case_json.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reports/record/json_value.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {
namespace {

using reports::Json;

constexpr const char* file_name = "printed.json";

template <typename T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

template <typename T>
std::optional<T> unless_null(const Json& json) {
  return json.is_null() ? std::nullopt : std::optional(json.get<T>());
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

std::vector<std::string> model_files(const Json& model, const Evidence& evidence) {
  if (model.is_array()) return model;
  const std::optional<std::string> packed = kept_files(evidence.run_folder())(model);
  if (!packed) throw std::runtime_error(fmt::format("its model {} is not in the run's folder", model.dump()));
  return Json::parse(*packed).at("files");
}

PrintedCase read_case(const Json& json, const std::string& name, const Evidence& evidence) {
  if (json.at("format") != 1) throw std::runtime_error("its format is not 1");
  PrintedCase printed;
  printed.model = model_from_texts(model_files(json.at("model"), evidence), name);
  printed.tag = {json.at("run_number"), json.at("case_index"), 0};
  printed.record = reports::case_of(json.at("record"));
  printed.has_every_sheet = json.value("every_sheet", false);
  printed.capture_trouble = json.value("capture_trouble", "");
  printed.sent.place = name;
  printed.sent.language = printed.model.language;
  suite::read_steps(json, printed.sent);
  for (const Json& piece : json.at("pieces")) printed.pieces.push_back(read_piece(piece));
  // The case's folder may have come from another host, or from a run that has been merged.
  for (Piece& piece : printed.pieces) piece.image = evidence.moved_here(piece.image);
  for (std::string* path : printed.record.paths()) *path = evidence.moved_here(*path);
  return printed;
}

}  // namespace

void PrintedCase::save(const Evidence& evidence) const {
  const std::string packed = packed_model(model);
  keep_input(evidence.run_folder(), packed_model_name(packed), packed);
  Json json{{"format", 1},
            {"run_number", tag.run},
            {"case_index", tag.case_index},
            {"model", "inputs/" + packed_model_name(packed)},
            {"record", reports::json_of(record)},
            {"every_sheet", has_every_sheet},
            {"capture_trouble", capture_trouble},
            {"pieces", Json::array()}};
  suite::write_steps(sent, json);
  for (const Piece& piece : pieces) json["pieces"].push_back(write_piece(piece));
  std::ignore = evidence.keep(file_name, reports::dump(json, true) + "\n");
}

PrintedCase PrintedCase::load(const Evidence& evidence) {
  const std::filesystem::path file = evidence.folder() / file_name;
  const std::string text = read_file(file);
  try {
    return read_case(Json::parse(text), file.string(), evidence);
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{}: is damaged: {}", file.string(), error.what()));
  }
}

bool PrintedCase::is_kept(const Evidence& evidence) {
  return kept_file(evidence.folder(), file_name).has_value();
}

Script PrintedCase::script(const Evidence& evidence) const {
  Script again = write_script(sent, model, tag);
  const std::filesystem::path job = evidence.folder() / "job.bin";
  if (again.bytes() == read_file(job)) return again;
  throw InputError(
      fmt::format("{}: is not what this version of dotproof would have sent with this model; use those that printed it",
                  job.string()));
}

void replace_verdict(const reports::RunHeader& run, reports::CaseRecord& record, reports::CaseRecord judged) {
  judged.station = record.station;
  judged.seconds = record.seconds;
  judged.number = record.number;
  judged.is_provisional = record.is_provisional && judged.verdict == reports::Verdict::inconclusive;
  judged.attempts = std::move(record.attempts);
  record = std::move(judged);
  if (const reports::StationRecord* station = run.station(record.station)) excuse(record, *station);
  reports::apply_waivers(run, record);
}

}  // namespace dotproof::run
