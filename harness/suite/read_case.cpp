#include "harness/suite/read_case.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "reference/input/strings.hpp"

namespace dotproof::suite {
namespace {

constexpr int max_stated_sheets = 10'000;
constexpr std::size_t max_steps = 64;
constexpr std::array<std::string_view, 3> relation_keys{"same-as", "differs-from", "darker-than"};

std::vector<std::string> with_step_keys(std::vector<std::string> keys) {
  keys.insert(keys.end(), {"job", "expect"});
  keys.insert(keys.end(), relation_keys.begin(), relation_keys.end());
  return keys;
}

StatedEvent read_event(const Yaml& node) {
  const std::string& kind =
      (node.is_map() ? node.at("kind") : node).one_of("event", {"cut", "pulse", "setting", "store", "delete"});
  StatedEvent event{{"kind", kind}};
  if (!node.is_map()) return event;
  for (const Yaml& detail : node.entries()) event[detail.key()] = detail.text();
  return event;
}

Stated read_stated(const Yaml& expect) {
  expect.allow_keys({"reply", "sheets", "text", "barcodes", "events"});
  Stated stated;
  if (const Yaml* reply = expect.find("reply")) stated.reply = read_hex(*reply);
  if (const Yaml* sheets = expect.find("sheets")) stated.sheets = sheets->integer(0, max_stated_sheets);
  if (const Yaml* text = expect.find("text")) stated.text = text->texts();
  if (const Yaml* barcodes = expect.find("barcodes")) stated.barcodes = barcodes->texts();
  if (const Yaml* events = expect.find("events")) {
    stated.events.emplace();
    for (const Yaml& event : events->as_list()) stated.events->push_back(read_event(event));
  }
  return stated;
}

Requirements read_requirements(const Yaml& node) {
  node.allow_keys({"model", "family", "dpi", "width", "commands", "allow"});
  const auto texts = [&node](std::string_view key) {
    const Yaml* list = node.find(key);
    return list == nullptr ? std::vector<std::string>() : list->texts();
  };
  const auto numbers = [&node](std::string_view key) {
    std::vector<std::string> values;
    if (const Yaml* list = node.find(key)) {
      for (const Yaml& item : list->as_list()) values.push_back(std::to_string(item.integer(1, 9999)));
    }
    return values;
  };
  const Yaml* allow = node.find("allow");
  return {texts("model"),   texts("family"),   numbers("dpi"),
          numbers("width"), texts("commands"), allow == nullptr ? std::set<Lasting>() : read_permissions(*allow)};
}

/// A job, and then the one that it is compared with.
void add_job(const Yaml& node, bool after_power_cycle, const FileReader& read, Case& each) {
  const Yaml* expect = node.find("expect");
  each.steps.push_back({read_job(node.at("job"), each.language, read),
                        expect == nullptr ? Stated() : read_stated(*expect), after_power_cycle});
  for (std::size_t i = 0; i < relation_keys.size(); ++i) {
    const Yaml* other = node.find(relation_keys.at(i));
    if (other == nullptr) continue;
    if (each.steps.back().relation) other->fail("a job can be compared with only one other");
    each.steps.push_back({read_job(*other, each.language, read), {}, false, static_cast<Relation>(i)});
  }
}

void add_steps(const Yaml& steps, const FileReader& read, Case& each) {
  if (steps.items().empty() || steps.items().size() > max_steps)
    steps.fail(fmt::format("a case takes from 1 to {} steps", max_steps));
  const Yaml* action = nullptr;
  for (const Yaml& step : steps.items()) {
    if (step.find("operator") == nullptr) {
      step.allow_keys(with_step_keys({"operator"}));
      add_job(step, std::exchange(action, nullptr) != nullptr, read, each);
    } else {
      step.allow_keys({"operator"});
      action = &step.at("operator");
      static_cast<void>(action->one_of("action", {"power-cycle"}));
    }
  }
  if (action != nullptr) action->fail("no job follows, so nothing shows what this does");
}

}  // namespace

const std::vector<std::string>& case_keys() {
  static const std::vector<std::string> keys =
      with_step_keys({"id", "title", "covers", "source", "tags", "matrix", "requires", "frame", "steps", "finally"});
  return keys;
}

const std::string& read_name(const Yaml& node) {
  if (trimmed(node.text()).empty()) node.fail(fmt::format("\"{}\" is empty", node.key()));
  return node.text();
}

Case read_case(const Yaml& node, Language language, const FileReader& read) {
  Case each;
  each.id = read_name(node.at("id"));
  each.place = node.place();
  each.language = language;
  each.title = node.text_or("title", "");
  each.source = node.text_or("source", "");
  if (const Yaml* covers = node.find("covers")) each.covers = covers->texts();
  if (const Yaml* tags = node.find("tags")) each.tags = tags->texts();
  if (const Yaml* frame = node.find("frame")) each.framed = frame->boolean();
  if (const Yaml* needs = node.find("requires")) each.requirements = read_requirements(*needs);
  if (const Yaml* finally = node.find("finally")) each.finally = read_job(*finally, language, read);
  const Yaml* steps = node.find("steps");
  if (steps == nullptr) {
    add_job(node, false, read, each);
    return each;
  }
  for (const std::string& key : with_step_keys({})) {
    if (const Yaml* misplaced = node.find(key))
      misplaced->fail(fmt::format("in a case with steps, \"{}\" belongs in a step", key));
  }
  add_steps(*steps, read, each);
  return each;
}

}  // namespace dotproof::suite
