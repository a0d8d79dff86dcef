#include "harness/farm/protocol.hpp"

#include <fmt/core.h>

#include <random>

#include "harness/run/archive/digest.hpp"
#include "harness/suite/case_json.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::farm {
namespace {

using reports::Json;

constexpr int protocol_version = 1;
constexpr int most_retries = 100;
constexpr std::size_t most_task_parts = 4096;
// A dead agent stays in sight for a day, so that somebody notices.
constexpr Bus::Table agents{"dotproof-agents", std::chrono::hours(24)};
constexpr Bus::Table runs{"dotproof-runs", std::chrono::minutes(2)};

std::string key_of(const Offer& offer) {
  return to_hex(offer.agent);
}

template <typename T>
std::vector<T> read_table(const Bus& bus, const Bus::Table& table, T (*read)(const Json&, const Bus::Entry&)) {
  std::vector<T> all;
  for (const Bus::Entry& entry : bus.entries(table)) {
    try {
      if (const Json json = Json::parse(entry.value); json.at("format") == protocol_version)
        all.push_back(read(json, entry));
    } catch (const std::exception&) {
      continue;
    }
  }
  return all;
}

Offer read_offer(const Json& json, const Bus::Entry& entry) {
  Offer offer{json.at("agent"), {}, entry.revision, entry.written};
  for (const Json& station : json.at("stations"))
    offer.stations.push_back({reports::station_of(station.at("record")), station.at("activity"), station.at("trouble"),
                              station.at("set_aside_in")});
  return offer;
}

Call read_call(const Json& json, const Bus::Entry& /*entry*/) {
  Call call{json.at("id"), json.at("sitting"), json.at("started"), json.at("run_number")};
  // It becomes the name of a folder, and part of subjects.
  if (call.id.empty() || call.id.size() > 32 || call.id.find_first_not_of("0123456789abcdef") != std::string::npos)
    throw std::runtime_error("it has no proper id");
  call.policy.retries = std::clamp(json.at("retries").get<int>(), 0, most_retries);
  call.policy.failure_retries = std::clamp(json.at("failure_retries").get<int>(), 0, most_retries);
  if (!json.at("paper_metres").is_null()) call.policy.paper_metres = json.at("paper_metres").get<double>();
  call.lease = rig::Millis(json.at("lease_ms").get<int>());
  call.models = json.at("models").get<std::vector<std::string>>();
  return call;
}

std::string part_subject(const Call& call, std::size_t number, std::size_t part) {
  return fmt::format("{}.case.{}.{}", call.stream(), number, part);
}

}  // namespace

void post(const Bus& bus, const Offer& offer) {
  Json json{{"format", protocol_version}, {"agent", offer.agent}, {"stations", Json::array()}};
  for (const Offer::Station& station : offer.stations) {
    reports::StationRecord brief = station.record;
    brief.commands.clear();
    json["stations"].push_back({{"record", reports::json_of(brief)},
                                {"activity", station.activity},
                                {"trouble", station.trouble},
                                {"set_aside_in", station.set_aside_in}});
  }
  bus.put(agents, key_of(offer), reports::dump(json));
}

void withdraw(const Bus& bus, const Offer& offer) {
  bus.erase(agents, key_of(offer));
}

std::vector<Offer> read_offers(const Bus& bus) {
  std::vector<Offer> offers = read_table(bus, agents, read_offer);
  std::ranges::sort(offers, {}, &Offer::agent);
  return offers;
}

void post(const Bus& bus, const Call& call) {
  const std::optional<double> paper = call.policy.paper_metres;
  bus.put(runs, call.id,
          reports::dump({{"format", protocol_version},
                         {"id", call.id},
                         {"sitting", call.sitting},
                         {"started", call.started},
                         {"run_number", call.run_number},
                         {"retries", call.policy.retries},
                         {"failure_retries", call.policy.failure_retries},
                         {"paper_metres", paper ? Json(*paper) : Json()},
                         {"lease_ms", call.lease.count()},
                         {"models", call.models}}));
}

void withdraw(const Bus& bus, const Call& call) {
  bus.erase(runs, call.id);
}

std::vector<Call> read_calls(const Bus& bus) {
  std::vector<Call> calls = read_table(bus, runs, read_call);
  std::ranges::sort(calls, {}, &Call::started);
  return calls;
}

void post_task(const Bus& bus, const Call& call, std::size_t model, std::size_t number, const suite::Case& each) {
  const std::string text = reports::dump(suite::json_of(each));
  Json task{{"number", number}, {"sha256", run::sha256(text)}, {"parts", 0}, {"case", ""}};
  const std::size_t size = bus.chunk_size();
  if (2 * text.size() < size) {
    task["case"] = text;
  } else {
    const std::size_t parts = (text.size() + size - 1) / size;
    for (std::size_t part = 0; part < parts; ++part)
      bus.publish(part_subject(call, number, part), std::string_view(text).substr(part * size, size));
    task["parts"] = parts;
  }
  bus.publish(call.stream() + "." + Call::work_queue(model), reports::dump(task));
}

run::Task read_task(const Bus& bus, const Call& call, std::string_view message) {
  const Json task = Json::parse(message);
  const std::size_t number = task.at("number");
  std::string text = task.at("case");
  for (std::size_t part = 0; part < std::min(task.at("parts").get<std::size_t>(), most_task_parts); ++part)
    text += bus.last_of(call.stream(), part_subject(call, number, part));
  if (number == 0 || run::sha256(text) != task.at("sha256")) throw std::runtime_error("the case is damaged");
  return {number, std::make_shared<const suite::Case>(suite::case_of(Json::parse(text)))};
}

std::string unique_id() {
  std::random_device chance;
  return fmt::format("{:08x}{:08x}{:08x}", chance(), chance(), chance());
}

}  // namespace dotproof::farm
