#include "harness/run/reply_check.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

constexpr std::size_t shown_bytes = 64;

std::string bytes_of(const Event& reply) {
  return from_hex(reply.details.at("bytes")).value_or("");
}

bool has_open_length(const Event& reply) {
  return reply.details.contains("open") && !reply.details.contains("open_bits");
}

/// Where `part` next stands in `reply`, whatever the bits that the event leaves open.
std::size_t find_part(const std::string& reply, const std::string& part, std::size_t from, const Event& event) {
  const auto mask = event.details.find("open_bits");
  if (mask == event.details.end()) return reply.find(part, from);
  const std::string open_bits = from_hex(mask->second).value_or("");
  for (std::size_t at = from; at + part.size() <= reply.size(); ++at) {
    std::size_t same = 0;
    while (same < part.size() && ((reply[at + same] ^ part[same]) & ~open_bits.at(same)) == 0) ++same;
    if (same == part.size()) return at;
  }
  return std::string::npos;
}

/// The bytes that an open reply must hold somewhere, in order; all the bytes of any other.
std::vector<std::string> sure_parts(const Event& event) {
  if (!has_open_length(event)) return {bytes_of(event)};
  std::vector<std::string> parts;
  if (const auto holds = event.details.find("holds"); holds != event.details.end()) {
    for (const std::string_view part : split(holds->second, ' ')) parts.push_back(from_hex(part).value_or(""));
  }
  return parts;
}

void fail(const Event* blamed, const std::string& reply, reports::CaseRecord& record) {
  reports::Finding finding{"wrong-reply"};
  const std::string expected = blamed == nullptr ? "" : bytes_of(*blamed);
  finding.message =
      fmt::format("expected the reply \"{}\", received \"{}\"", to_hex(expected.substr(0, shown_bytes), " "),
                  to_hex(reply.substr(0, shown_bytes), " "));
  if (blamed != nullptr) {
    finding.command = blamed->source.command;
    finding.offset = blamed->source.offset;
  }
  record.findings.push_back(std::move(finding));
  record.verdict = Verdict::fail;
}

}  // namespace

std::size_t sure_reply_bytes(const std::vector<Event>& events) {
  std::size_t count = 0;
  for (const Event& event : events) {
    if (event.kind != "reply") continue;
    for (const std::string& part : sure_parts(event)) count += part.size();
  }
  return count;
}

void judge_reply(const std::vector<Event>& events, const std::string& reply, reports::CaseRecord& record,
                 bool after_hands) {
  record.reply += to_hex(reply);
  std::size_t at = 0;
  std::size_t start = 0;  // Of the answer to `last`.
  const Event* last = nullptr;
  bool after_open = after_hands;
  for (const Event& event : events) {
    if (event.kind != "reply") continue;
    last = &event;
    start = at;
    const bool is_open = has_open_length(event);
    const std::vector<std::string> parts = sure_parts(event);
    for (const std::string& part : parts) {
      const std::size_t found = find_part(reply, part, at, event);
      if (found == std::string::npos || (found != at && !after_open && !is_open))
        return fail(last, reply.substr(start), record);
      at = found + part.size();
    }
    after_open = is_open || (after_hands && event.source.command.empty());
    if (event.details.contains("open"))
      note_once(record.observations, fmt::format("{}: {}", event.source.full_name(), event.details.at("open")));
    record.verdict = reports::combined(record.verdict, parts.empty() ? Verdict::observed : Verdict::pass);
  }
  if (at < reply.size() && !after_open) fail(last, reply.substr(start), record);
}

}  // namespace dotproof::run
