#include "reports/record/json.hpp"

#include <nlohmann/json.hpp>

namespace dotproof::reports {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

/// Marks a field that records of this format may lack.
constexpr bool may_lack = true;

// Each record lists its fields once, for writing and for reading.
void fields(auto& finding, auto&& field, const Finding* /*type*/) {
  field("kind", finding.kind);
  field("box", finding.box);
  field("message", finding.message);
  field("command", finding.command);
  field("offset", finding.offset);
  field("settings", finding.settings);
  field("sheet", finding.sheet);
}

void fields(auto& parameter, auto&& field, const GradeParameter* /*type*/) {
  field("name", parameter.name);
  field("value", parameter.value);
  field("grade", parameter.grade);
}

void fields(auto& grade, auto&& field, const Grade* /*type*/) {
  field("standard", grade.standard);
  field("grade", grade.letter);
  field("value", grade.value);
  field("aperture_dots", grade.aperture_dots);
  field("parameters", grade.parameters);
  field("not_measured", grade.not_measured);
}

void fields(auto& reading, auto&& field, const Reading* /*type*/) {
  field("symbology", reading.symbology);
  field("data", reading.data);
  field("box", reading.box);
  field("read_by", reading.read_by, may_lack);
  field("module_dots", reading.module_dots, may_lack);
  field("ratio", reading.ratio, may_lack);
  field("height_dots", reading.height_dots, may_lack);
  field("quiet_zone_dots", reading.quiet_zone_dots, may_lack);
  field("quiet_zone_modules", reading.quiet_zone_modules, may_lack);
  field("indicative_grade", reading.indicative_grade, may_lack);
}

void fields(auto& sheet, auto&& field, const SheetRecord* /*type*/) {
  field("number", sheet.number);
  field("verdict", sheet.verdict);
  field("reason", sheet.reason);
  field("pixels_per_dot", sheet.pixels_per_dot);
  field("blur_dots", sheet.blur_dots, may_lack);
  field("sensitivity", sheet.sensitivity);
  field("unverified", sheet.unverified);
  field("observations", sheet.observations);
  field("symbols", sheet.symbols);
  field("expected_image", sheet.expected_image);
  field("capture_image", sheet.capture_image);
  field("aligned_image", sheet.aligned_image);
  field("diff_image", sheet.diff_image);
}

void fields(auto& record, auto&& field, const CaseRecord* /*type*/) {
  field("id", record.id);
  field("station", record.station);
  field("verdict", record.verdict);
  field("reason", record.reason);
  field("findings", record.findings);
  field("title", record.title);
  field("source", record.source);
  field("covers", record.covers);
  field("unverified", record.unverified);
  field("observations", record.observations);
  field("operator_steps", record.operator_steps, may_lack);
  field("awaits_paper", record.awaits_paper, may_lack);
  field("job_file", record.job_file);
  field("traffic_file", record.traffic_file, may_lack);
  field("expected_reply", record.expected_reply);
  field("reply", record.reply);
  field("seconds", record.seconds);
  field("sheets", record.sheets);
}

void fields(auto& identity, auto&& field, const Identity* /*type*/) {
  field("model", identity.model);
  field("firmware", identity.firmware);
  field("serial_number", identity.serial_number);
  field("device_id", identity.device_id);
}

void fields(auto& station, auto&& field, const StationRecord* /*type*/) {
  field("name", station.name);
  field("model", station.model);
  field("printer", station.printer);
  field("capture", station.capture);
  field("virtual", station.is_virtual);
  field("faults", station.faults);
  field("identity", station.identity, may_lack);
  field("defects", station.defects, may_lack);
  field("health_checks", station.health_checks, may_lack);
}

void fields(auto& run, auto&& field, const RunRecord* /*type*/) {
  field("tool_version", run.tool_version);
  field("started", run.started);
  field("fingerprint", run.fingerprint);
  field("run_number", run.run_number, may_lack);
  field("planned_cases", run.planned_cases);
  field("stations", run.stations);
  field("cases", run.cases);
}

template <typename T>
concept Record = requires(T value) {
  fields(
      value, [](const char*, auto&, bool = false) {}, &value);
};

template <typename T>
Json write(const T& value) {
  if constexpr (Record<T>) {
    Json object = Json::object();
    fields(
        value,
        [&object](const char* name, const auto& member, bool /*optional*/ = false) { object[name] = write(member); },
        &value);
    return object;
  } else if constexpr (std::is_same_v<T, Verdict>) {
    return name_of(value);
  } else if constexpr (requires { value.has_value(); }) {
    return value ? write(*value) : Json();
  } else if constexpr (requires { std::declval<T>().emplace_back(); }) {
    Json list = Json::array();
    for (const auto& item : value) list.push_back(write(item));
    return list;
  } else {
    return value;
  }
}

Verdict verdict_named(const std::string& name) {
  for (const Verdict verdict : verdicts_by_urgency) {
    if (name_of(verdict) == name) return verdict;
  }
  throw std::runtime_error("unknown verdict \"" + name + "\"");
}

template <typename T>
void read(const Json& json, T& value) {
  if constexpr (Record<T>) {
    const auto field = [&json](const char* name, auto& member, bool optional = false) {
      if (!optional || json.contains(name)) read(json.at(name), member);
    };
    fields(value, field, &value);
  } else if constexpr (std::is_same_v<T, Verdict>) {
    value = verdict_named(json.get<std::string>());
  } else if constexpr (requires { value.has_value(); }) {
    if (!json.is_null()) read(json, value.emplace());
  } else if constexpr (requires { value.emplace_back(); }) {
    for (const Json& item : json) read(item, value.emplace_back());
  } else {
    json.get_to(value);
  }
}

std::string dump(const Json& json) {
  return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string to_json(const RunRecord& run) {
  Json json{{"format", format_version}, {"verdict", write(run.verdict())}, {"complete", run.complete()}};
  json.update(write(run));
  return dump(json);
}

std::string to_json(const CaseRecord& record) {
  return dump(write(record));
}

CaseRecord case_from_json(std::string_view text) {
  CaseRecord record;
  read(Json::parse(text), record);
  return record;
}

std::string check_to_json(const CaseRecord& checked) {
  return dump({{"format", format_version},
               {"verdict", write(checked.verdict)},
               {"reason", checked.reason},
               {"findings", write(checked.findings)},
               {"sheets", write(checked.sheets)}});
}

RunRecord run_from_json(std::string_view text) {
  try {
    const Json json = Json::parse(text);
    if (json.at("format") != format_version) throw std::runtime_error("its format is not 1");
    RunRecord run;
    read(json, run);
    return run;
  } catch (const Json::exception& error) {
    throw std::runtime_error(error.what());
  }
}

}  // namespace dotproof::reports
