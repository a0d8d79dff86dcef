#include "harness/suite/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <span>

#include "harness/suite/matrix.hpp"
#include "harness/suite/notation.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"

namespace dotproof {
std::span<const EmbeddedFile> embedded_suites();
}

namespace dotproof::suite {
namespace {

namespace fs = std::filesystem;

constexpr int max_stated_sheets = 10'000;
// For one file, with its matrices multiplied out.
constexpr std::size_t max_cases = 100'000;
constexpr std::size_t max_megabytes = 256;

std::string read_hex(const Yaml& node) {
  const std::optional<std::string> bytes = from_hex(node.text());
  if (!bytes) node.fail("expected pairs of hex digits, such as \"00 1b ff\"");
  return *bytes;
}

std::string read_job_part(const Yaml& part, Language language) {
  if (part.is_map()) {
    part.allow_keys({"hex"});
    return read_hex(part.at("hex"));
  }
  const std::string& text = part.text();
  try {
    return language == Language::slcs ? slcs_bytes(text) : escpos_bytes(text);
  } catch (const InputError& error) {
    part.fail(error.what());
  }
}

std::string read_job(const Yaml& node, Language language) {
  std::string job;
  for (const Yaml& part : node.is_list() ? std::span(node.items()) : std::span(&node, 1))
    job += read_job_part(part, language);
  if (trimmed(job).empty() && (language == Language::slcs || job.empty())) node.fail("the job is empty");
  return job;
}

const std::string& read_name(const Yaml& node) {
  if (trimmed(node.text()).empty()) node.fail(fmt::format("\"{}\" is empty", node.key()));
  return node.text();
}

Stated read_stated(const Yaml& expect) {
  expect.allow_keys({"reply", "sheets", "text", "barcodes"});
  Stated stated;
  if (const Yaml* reply = expect.find("reply")) stated.reply = read_hex(*reply);
  if (const Yaml* sheets = expect.find("sheets")) stated.sheets = sheets->integer(0, max_stated_sheets);
  if (const Yaml* text = expect.find("text")) stated.text = text->texts();
  if (const Yaml* barcodes = expect.find("barcodes")) stated.barcodes = barcodes->texts();
  return stated;
}

Case read_case(const Yaml& node, const std::string& suite, Language language) {
  Case result;
  result.id = suite + "/" + read_name(node.at("id"));
  result.place = node.place();
  result.language = language;
  result.title = node.text_or("title", "");
  result.source = node.text_or("source", "");
  result.job = read_job(node.at("job"), language);
  if (const Yaml* covers = node.find("covers")) result.covers = covers->texts();
  if (const Yaml* tags = node.find("tags")) result.tags = tags->texts();
  if (const Yaml* frame = node.find("frame")) result.framed = frame->boolean();
  if (const Yaml* expect = node.find("expect")) result.stated = read_stated(*expect);
  return result;
}

void require_distinct_ids(const std::vector<Case>& cases) {
  std::map<std::string_view, std::string_view> places;
  for (const Case& each : cases) {
    const auto [first, is_new] = places.emplace(each.id, each.place);
    if (!is_new)
      throw InputError(fmt::format("{}: case \"{}\" is already defined at {}", each.place, each.id, first->second));
  }
}

std::vector<fs::path> suite_files(const fs::path& path) {
  std::error_code error;
  if (!fs::is_directory(path, error)) return {path};
  std::vector<fs::path> files;
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end; entry.increment(error)) {
    const std::string extension = lower_case(entry->path().extension().string());
    if (extension == ".yaml" || extension == ".yml") files.push_back(entry->path());
  }
  if (error) throw InputError(fmt::format("{}: cannot be listed: {}", path.string(), error.message()));
  if (files.empty()) throw InputError(fmt::format("{}: has no .yaml files", path.string()));
  std::ranges::sort(files);
  return files;
}

}  // namespace

std::vector<Case> parse_suite(std::string_view text, const std::string& file) {
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "suite", "language", "cases"});
  const std::string& name = read_name(root.at("suite"));
  const Language language = language_named(root.at("language").one_of("language", language_names()));
  std::vector<Case> cases;
  std::size_t bytes = 0;
  for (const Yaml& node : root.at("cases").items()) {
    node.allow_keys({"id", "title", "covers", "source", "tags", "matrix", "job", "frame", "expect"});
    for_each_variant(node, [&](const Yaml& variant, const std::string& id_suffix) {
      Case& added = cases.emplace_back(read_case(variant, name, language));
      added.id += id_suffix;
      bytes += added.job.size();
      if (cases.size() > max_cases || bytes > max_megabytes << 20U)
        node.fail(fmt::format("the suite has more than {} cases, or {} MB of jobs", max_cases, max_megabytes));
    });
  }
  if (cases.empty()) root.at("cases").fail("the suite has no cases");
  require_distinct_ids(cases);
  return cases;
}

std::vector<Case> load_suites(const std::vector<fs::path>& paths) {
  std::vector<Case> cases;
  for (const fs::path& path : paths) {
    for (const fs::path& file : suite_files(path))
      std::ranges::move(parse_suite(read_file(file), file.string()), std::back_inserter(cases));
  }
  require_distinct_ids(cases);
  return cases;
}

std::vector<Case> built_in_suites() {
  std::vector<Case> cases;
  for (const EmbeddedFile& file : embedded_suites())
    std::ranges::move(parse_suite(file.bytes, std::string(file.path)), std::back_inserter(cases));
  require_distinct_ids(cases);
  return cases;
}

std::vector<Case> with_tags(std::vector<Case> cases, const std::vector<std::string>& tags) {
  std::set<std::string> in_use;
  for (const Case& each : cases) in_use.insert(each.tags.begin(), each.tags.end());
  for (const std::string& tag : tags) {
    if (in_use.count(tag) > 0) continue;
    throw InputError(
        fmt::format("no case has the tag \"{}\"{}", printable(tag), suggestion(tag, {in_use.begin(), in_use.end()})));
  }
  std::erase_if(cases,
                [&tags](const Case& each) { return std::ranges::find_first_of(each.tags, tags) == each.tags.end(); });
  return cases;
}

}  // namespace dotproof::suite
