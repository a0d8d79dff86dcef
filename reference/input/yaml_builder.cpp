#include <fmt/core.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <sstream>

#include "reference/input/named_file.hpp"
#include "reference/input/saved_text.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "reference/input/yaml_layout.hpp"

namespace dotproof {

/// Makes a tree of yaml-cpp's events, and stops at the first value that goes beyond a limit.
class YamlBuilder final : public YAML::EventHandler {
 public:
  explicit YamlBuilder(const std::string& file) { root_.file_ = std::make_shared<const std::string>(file); }

  Yaml build(std::string_view bytes) {
    YamlLayout layout = lay_out_yaml(saved_text(bytes, *root_.file_), 2 * Yaml::max_values);
    if (layout.crowded_line > 0) fail_as_too_large({layout.crowded_line, 1});
    const bool is_legacy = !is_utf8(layout.text);
    // With a mark, yaml-cpp does not guess at the encoding again.
    std::istringstream stream(std::move(layout.text.insert(0, "\xef\xbb\xbf")));
    try {
      YAML::Parser parser(stream);
      // yaml-cpp gives empty documents without end at a token that none can start with.
      while (parser.HandleNextDocument(*this)) {
        if (++documents_ > most_empty_documents) root_.fail_at(document_start_, "not valid YAML: nothing can start so");
      }
    } catch (const YAML::Exception& error) {
      const Yaml::Position place = position_of(error.mark);
      if (layout.tab_line > 0 && layout.tab_line <= place.line)
        root_.fail_at({layout.tab_line, layout.tab_column}, "not valid YAML: indent with spaces, not with tabs");
      root_.fail_at(place, "not valid YAML: " + printable(error.msg) + advice_on(error.msg, is_legacy));
    }
    return root_;
  }

  void OnDocumentStart(const YAML::Mark& mark) override { document_start_ = position_of(mark); }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(begin(Yaml::Kind::nothing, mark, {}), anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto named = anchors_.find(anchor);
    // The parser knows the name, so the alias is within the very value that it stands for.
    if (named == anchors_.end()) fail_as_too_large(position_of(mark));
    count(named->second.size_, position_of(mark));
    add(named->second, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& bytes) override {
    Yaml value = begin(Yaml::Kind::text, mark, {1, bytes.size(), 0});
    value.set_bytes(bytes);
    add(std::move(value), anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open_.push_back({begin(Yaml::Kind::list, mark, {}), anchor});
  }

  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open_.push_back({begin(Yaml::Kind::map, mark, {}), anchor});
  }

  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  static constexpr int most_empty_documents = 100;

  /// A list or a mapping whose end is still to come.
  struct Open {
    Yaml value;
    YAML::anchor_t anchor;
    std::vector<Yaml> children{};
    std::optional<Yaml> key{};
  };

  static Yaml::Position position_of(const YAML::Mark& mark) {
    return {std::max(mark.line, 0) + 1, std::max(mark.column, 0) + 1};
  }

  static std::string advice_on(const std::string& message, bool is_legacy) {
    if (is_legacy) return "; the file is not UTF-8, which may be the cause";
    if (message.starts_with(YAML::ErrorMsg::INVALID_ESCAPE) || message.starts_with(YAML::ErrorMsg::INVALID_HEX))
      return "; put a text with backslashes in single quotes";
    if (message == YAML::ErrorMsg::UNKNOWN_TOKEN)
      return "; remove any ``` line, and quote a text that starts with @ or `";
    return message == YAML::ErrorMsg::MAP_VALUE ? "; check the indentation, and quote a text that has a colon" : "";
  }

  [[noreturn]] void fail_as_too_large(Yaml::Position position) const {
    root_.fail_at(position, fmt::format("the file is too large or too deeply nested once its aliases are expanded; the "
                                        "limits are {} values, {} MB and {} levels",
                                        Yaml::max_values, Yaml::max_megabytes, Yaml::max_depth));
  }

  void count(Yaml::Size size, Yaml::Position position) {
    values_ += size.values;
    bytes_ += size.bytes;
    if (values_ > Yaml::max_values || bytes_ > Yaml::max_megabytes << 20U ||
        open_.size() + size.depth > Yaml::max_depth)
      fail_as_too_large(position);
  }

  Yaml begin(Yaml::Kind kind, const YAML::Mark& mark, Yaml::Size size) {
    Yaml value;
    value.kind_ = kind;
    value.file_ = root_.file_;
    value.position_ = position_of(mark);
    if (documents_ > 0 && kind != Yaml::Kind::nothing)
      value.fail("a second YAML document; put it in a file of its own");
    count(size, value.position_);
    return value;
  }

  void add(Yaml value, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_.insert_or_assign(anchor, value);
    if (open_.empty()) {
      if (documents_ == 0) root_ = std::move(value);
      return;
    }
    Open& parent = open_.back();
    if (parent.value.is_map() && !parent.key) {
      parent.key = std::move(value);
      return;
    }
    if (parent.key) {
      value.key_ = stripped(parent.key->text());
      value.key_position_ = parent.key->position_;
      if (value.kind_ == Yaml::Kind::nothing) value.position_ = value.key_position_;
      parent.key.reset();
    }
    parent.children.push_back(std::move(value));
  }

  void close() {
    Open last = std::move(open_.back());
    open_.pop_back();
    last.value.set_children(std::move(last.children));
    if (last.value.is_map()) {
      last.value.require_distinct(&Yaml::key);
      merge_into(last.value);
    }
    add(std::move(last.value), last.anchor);
  }

  /// `<<: *base` gives a mapping the entries of another that it has not got itself.
  static void merge_into(Yaml& map) {
    const auto bases = std::ranges::find(map.entries(), "<<", &Yaml::key);
    if (bases == map.entries().end()) return;
    std::vector<Yaml> entries = map.without("<<").entries();
    std::set<std::string> keys;
    for (const Yaml& entry : entries) keys.insert(entry.key());
    for (const Yaml& base : bases->as_list()) {
      for (const Yaml& entry : base.entries()) {
        if (keys.insert(entry.key()).second) entries.push_back(entry);
      }
    }
    map.set_children(std::move(entries));
  }

  Yaml root_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Yaml> anchors_;
  Yaml::Position document_start_;
  int documents_ = 0;
  std::size_t values_ = 0;
  std::size_t bytes_ = 0;
};

Yaml Yaml::parse(std::string_view text, const std::string& file) {
  Yaml root = YamlBuilder(file).build(text);
  if (!root.is_map()) root.fail("expected keys and values, starting with \"format: 1\"");
  if (root.find("format") == nullptr) {
    for (const Yaml& entry : root.entries()) {
      const std::string hint = suggestion(entry.key(), {"format"});
      if (hint.starts_with(" (did")) entry.fail_at_key(fmt::format("unknown key \"{}\"{}", shown(entry.key()), hint));
    }
  }
  const Yaml& format = root.at("format");
  if (parse_whole_number(format.text()) != 1)
    format.fail(fmt::format("format {} is unknown; this version reads format 1", shown(format.text())));
  return root;
}

Yaml Yaml::load(const std::filesystem::path& file) {
  return parse(read_file_within(file, max_megabytes), file.string());
}

std::string yaml_quoted(std::string_view text) {
  YAML::Emitter emitter;
  emitter << YAML::EscapeNonAscii << YAML::DoubleQuoted << std::string(text);
  return emitter.c_str();
}

}  // namespace dotproof
