#include "reports/record/json.hpp"

#include <sstream>
#include <utility>

#include "reports/record/json_value.hpp"

namespace dotproof::reports {
namespace {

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
  field("area", sheet.area, may_lack);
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
  field("listing_file", record.listing_file, may_lack);
  field("paper_metres", record.paper_metres, may_lack);
  field("number", record.number, may_lack);
  field("tag", record.tag, may_lack);
  field("provisional", record.is_provisional, may_lack);
  field("attempts", record.attempts, may_lack);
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
  field("pool", station.pool, may_lack);
  field("set_aside", station.set_aside, may_lack);
  field("commands", station.commands, may_lack);
}

void fields(auto& waiver, auto&& field, const Waiver* /*type*/) {
  field("cases", waiver.cases);
  field("reason", waiver.reason);
  field("model", waiver.model);
  field("firmware_from", waiver.firmware_from);
  field("firmware_to", waiver.firmware_to);
  field("expires", waiver.expires);
  field("command", waiver.command);
  field("kind", waiver.kind);
  field("place", waiver.place);
  field("state", waiver.state);
  field("waived_cases", waiver.waived_cases);
}

void fields(auto& selection, auto&& field, const Selection* /*type*/) {
  field("suites", selection.suites);
  field("digest", selection.digest);
  field("filters", selection.filters);
  field("shard", selection.shard);
  field("shards", selection.shards);
  field("cases_in_all_shards", selection.cases_in_all_shards);
}

void fields(auto& run, auto&& field, const RunHeader* /*type*/) {
  field("tool_version", run.tool_version);
  field("started", run.started);
  field("fingerprint", run.fingerprint);
  field("run_number", run.run_number, may_lack);
  field("planned_cases", run.planned_cases);
  field("stations", run.stations);
  field("selection", run.selection, may_lack);
  field("rerun", run.rerun, may_lack);
  field("waivers", run.waivers, may_lack);
  field("notes", run.notes, may_lack);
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
    if constexpr (std::is_same_v<T, CaseRecord>) object["flaky"] = value.is_flaky();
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

template <typename T>
T read_as(const Json& json) {
  T value;
  read(json, value);
  return value;
}

}  // namespace

std::string dump(const Json& json, bool indented) {
  return json.dump(indented ? 1 : -1, ' ', false, Json::error_handler_t::replace);
}

Json json_of(const CaseRecord& record) {
  return write(record);
}

Json json_of(const StationRecord& station) {
  return write(station);
}

Json json_of(const RunHeader& header) {
  return write(header);
}

CaseRecord case_of(const Json& json) {
  return read_as<CaseRecord>(json);
}

StationRecord station_of(const Json& json) {
  return read_as<StationRecord>(json);
}

RunHeader header_of(const Json& json) {
  return read_as<RunHeader>(json);
}

void write_json(std::ostream& out, const RunSource& run) {
  Json json{{"format", format_version}, {"verdict", write(run.tally.verdict())}, {"complete", run.tally.complete()}};
  json.update(write(run.header));
  const std::string head = dump(json, true);
  out << std::string_view(head).substr(0, head.rfind('\n')) << ",\n \"cases\": [";
  const char* separator = "\n";
  run.for_each_case(
      [&](const CaseRecord& record) { out << std::exchange(separator, ",\n") << dump(write(record), true); });
  out << "\n ]\n}\n";
}

std::string to_json(const RunRecord& run) {
  std::ostringstream out;
  write_json(out, run.source());
  return out.str();
}

std::string check_to_json(const CaseRecord& checked) {
  const Json json{{"format", format_version},
                  {"verdict", write(checked.verdict)},
                  {"reason", checked.reason},
                  {"findings", write(checked.findings)},
                  {"sheets", write(checked.sheets)}};
  return dump(json, true) + "\n";
}

RunHeader read_json(std::istream& in, const CaseVisitor& visit) {
  std::string key;
  std::size_t count = 0;
  const auto take_case = [&](int depth, Json::parse_event_t event, Json& json) {
    if (depth == 1 && event == Json::parse_event_t::key) key = json.get<std::string>();
    if (depth == 1 && event == Json::parse_event_t::value && key == "format" && json != format_version)
      throw std::runtime_error("its format is not 1");
    if (depth != 2 || event != Json::parse_event_t::object_end || key != "cases") return true;
    CaseRecord record = case_of(json);
    ++count;
    if (record.number == 0) record.number = count;
    visit(record);
    return false;
  };
  try {
    const Json json = Json::parse(in, take_case);
    if (!json.contains("format") || !json.at("cases").empty()) throw std::runtime_error("it is not laid out as one");
    return header_of(json);
  } catch (const Json::exception& error) {
    throw std::runtime_error(error.what());
  }
}

RunRecord run_from_json(std::string_view text) {
  std::istringstream in{std::string(text)};
  RunRecord run;
  static_cast<RunHeader&>(run) = read_json(in, [&run](const CaseRecord& record) { run.cases.push_back(record); });
  return run;
}

}  // namespace dotproof::reports
