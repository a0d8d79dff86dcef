#include "harness/run/reply_check.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

constexpr std::size_t shown_bytes = 64;

/// Empty for an open reply, and for any other kind of event.
std::string sure_bytes(const Event& event) {
  return event.kind == "reply" && !event.details.contains("open") ? from_hex(event.details.at("bytes")).value_or("")
                                                                  : "";
}

void fail(const Event* blamed, const std::string& reply, reports::CaseRecord& record) {
  reports::Finding finding{"wrong-reply"};
  finding.message = fmt::format("expected the reply \"{}\", received \"{}\"",
                                to_hex(from_hex(record.expected_reply).value_or("").substr(0, shown_bytes), " "),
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
  for (const Event& event : events) count += sure_bytes(event).size();
  return count;
}

void judge_reply(const std::vector<Event>& events, const std::string& reply, reports::CaseRecord& record) {
  record.reply = to_hex(reply);
  std::size_t at = 0;
  const Event* last = nullptr;
  bool after_open = false;
  for (const Event& event : events) {
    if (event.kind != "reply") continue;
    last = &event;
    const std::string bytes = sure_bytes(event);
    const std::size_t found = reply.find(bytes, at);
    if (found == std::string::npos || (found != at && !after_open)) return fail(last, reply, record);
    at = found + bytes.size();
    after_open = event.details.contains("open");
    record.verdict = reports::combined(record.verdict, after_open ? Verdict::observed : Verdict::pass);
  }
  if (at < reply.size() && !after_open) fail(last, reply, record);
}

}  // namespace dotproof::run
