#include "harness/suite/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <span>

#include "harness/suite/matrix.hpp"
#include "harness/suite/read_case.hpp"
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

// For one file, with its matrices multiplied out.
constexpr std::size_t max_cases = 100'000;
constexpr std::size_t max_megabytes = 256;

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

std::string embedded_file(const fs::path& path) {
  for (const EmbeddedFile& file : embedded_suites()) {
    if (file.path == path.lexically_normal()) return std::string(file.bytes);
  }
  throw InputError(fmt::format("{}: is not built in", path.string()));
}

std::vector<Case> read_suite(std::string_view text, const std::string& file, const FileReader& read) {
  const FileReader read_beside = [&](const fs::path& path) { return read(fs::path(file).parent_path() / path); };
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "suite", "language", "requires", "cases"});
  const std::string& name = read_name(root.at("suite"));
  const Language language = language_named(root.at("language").one_of("language", language_names()));
  const Requirements needs = read_requirements(root, {});
  std::vector<Case> cases;
  std::size_t bytes = 0;
  for (const Yaml& node : root.at("cases").items()) {
    node.allow_keys(case_keys());
    for_each_variant(node, [&](const Yaml& variant, const std::string& id_suffix) {
      Case& added = cases.emplace_back(read_case(variant, language, needs, read_beside));
      added.id = fmt::format("{}/{}{}", name, added.id, id_suffix);
      bytes += added.finally.size();
      for (const Step& step : added.steps) bytes += step.job.size();
      if (cases.size() > max_cases || bytes > max_megabytes << 20U)
        node.fail(fmt::format("the suite has more than {} cases, or {} MB of jobs", max_cases, max_megabytes));
    });
  }
  if (cases.empty()) root.at("cases").fail("the suite has no cases");
  require_distinct_ids(cases);
  return cases;
}

std::vector<Case> read_suites(const std::vector<fs::path>& suites, const FileReader& read, SuiteFiles* files) {
  const FileReader read_and_note = [&](const fs::path& path) {
    return files == nullptr ? read(path) : (*files)[path.lexically_normal()] = read(path);
  };
  std::vector<Case> cases;
  for (const fs::path& file : suites)
    std::ranges::move(read_suite(read_and_note(file), file.string(), read_and_note), std::back_inserter(cases));
  require_distinct_ids(cases);
  return cases;
}

}  // namespace

std::vector<Case> parse_suite(std::string_view text, const std::string& file) {
  return read_suite(text, file, read_file);
}

std::vector<Case> load_suites(const std::vector<fs::path>& paths, SuiteFiles* files) {
  std::vector<fs::path> suites;
  for (const fs::path& path : paths) std::ranges::copy(suite_files(path), std::back_inserter(suites));
  return read_suites(suites, read_file, files);
}

std::vector<Case> built_in_suites(SuiteFiles* files) {
  std::vector<fs::path> suites;
  for (const EmbeddedFile& file : embedded_suites()) {
    if (file.path.ends_with(".yaml")) suites.emplace_back(file.path);
  }
  return read_suites(suites, embedded_file, files);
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
