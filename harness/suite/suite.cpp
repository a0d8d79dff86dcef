#include "harness/suite/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <span>

#include "harness/suite/matrix.hpp"
#include "harness/suite/notation.hpp"
#include "harness/suite/read_case.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/spelling.hpp"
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
constexpr std::size_t max_values = 5'000'000;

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
    // macOS leaves ._NAME beside a file on a foreign disk, and Emacs .#NAME beside one that is being edited.
    const std::string name = entry->path().filename().string();
    if (name.starts_with("._") || name.starts_with(".#")) continue;
    if (extension == ".yaml" || extension == ".yml") files.push_back(entry->path());
  }
  if (error) throw InputError(fmt::format("{}: cannot be listed: {}", path.string(), error.message()));
  if (files.empty()) throw InputError(fmt::format("{}: has no .yaml files", path.string()));
  std::ranges::sort(files);
  return files;
}

/// Where suites are, and the files that their jobs name.
struct Shelf {
  fs::path (*find)(const fs::path& folder, const std::string& written);
  std::function<std::string(const fs::path&, std::size_t megabytes)> read;
};

Shelf on_disk() {
  return {find_file, read_file_within};
}

std::string embedded_file(const fs::path& path, std::size_t /*megabytes*/) {
  for (const EmbeddedFile& file : embedded_suites()) {
    if (file.path == path.lexically_normal()) return std::string(file.bytes);
  }
  throw InputError(fmt::format("{}: is not built in", path.string()));
}

[[noreturn]] void fail_as_too_large(const Yaml& node) {
  node.fail(fmt::format("with its matrices multiplied out, the suite has more than {} cases, {} values or {} MB",
                        max_cases, max_values, max_suite_megabytes));
}

/// Before any case is made, so that a suite which is too large is refused at once.
void check_cases(const Yaml& cases) {
  Expansion all;
  for (const Yaml& node : cases.items()) {
    node.allow_keys(case_keys());
    const Expansion one = expansion_of(node);
    all = {all.cases + one.cases, all.values + one.values, all.bytes + one.bytes};
    if (all.cases > max_cases || all.values > max_values || all.bytes > max_suite_megabytes << 20U)
      fail_as_too_large(node);
  }
}

std::vector<Case> read_suite(std::string_view text, const std::string& file, const Shelf& shelf) {
  const FileReader read_beside = [&](const fs::path& path) {
    return shelf.read(shelf.find(fs::path(file).parent_path(), path.string()), max_job_megabytes);
  };
  const Yaml root = Yaml::parse(text, file);
  root.allow_keys({"format", "suite", "language", "requires", "cases"});
  const std::string name = read_name(root.at("suite"));
  const Language language = language_named(root.at("language").one_of("language", language_names()));
  const Requirements needs = read_requirements(root, {});
  check_cases(root.at("cases"));
  std::vector<Case> cases;
  std::size_t bytes = 0;
  for (const Yaml& node : root.at("cases").items()) {
    for_each_variant(node, [&](const Yaml& variant, const std::string& id_suffix) {
      Case& added = cases.emplace_back(read_case(variant, language, needs, read_beside));
      added.id = fmt::format("{}/{}{}", name, added.id, id_suffix);
      // Repeats and files make a job larger than its text.
      bytes += bytes_of(added);
      if (bytes > max_suite_megabytes << 20U) fail_as_too_large(node);
    });
  }
  if (cases.empty()) root.at("cases").fail("the suite has no cases");
  require_distinct_ids(cases);
  return cases;
}

std::vector<Case> read_suites(const std::vector<fs::path>& suites, const Shelf& shelf, SuiteFiles* files) {
  const Shelf noting{shelf.find, [&](const fs::path& path, std::size_t megabytes) {
                       std::string bytes = shelf.read(path, megabytes);
                       if (files != nullptr) (*files)[path.lexically_normal()] = bytes;
                       return bytes;
                     }};
  std::vector<Case> cases;
  for (const fs::path& file : suites)
    std::ranges::move(read_suite(noting.read(file, Yaml::max_megabytes), file.string(), noting),
                      std::back_inserter(cases));
  require_distinct_ids(cases);
  return cases;
}

}  // namespace

std::vector<Case> parse_suite(std::string_view text, const std::string& file) {
  return read_suite(text, file, on_disk());
}

std::vector<Case> load_suites(const std::vector<fs::path>& paths, SuiteFiles* files) {
  std::vector<fs::path> suites;
  for (const fs::path& path : paths) std::ranges::copy(suite_files(path), std::back_inserter(suites));
  return read_suites(suites, on_disk(), files);
}

std::vector<Case> built_in_suites(SuiteFiles* files) {
  std::vector<fs::path> suites;
  for (const EmbeddedFile& file : embedded_suites()) {
    if (file.path.ends_with(".yaml")) suites.emplace_back(file.path);
  }
  return read_suites(
      suites, {[](const fs::path& folder, const std::string& name) { return folder / name; }, embedded_file}, files);
}

std::vector<Case> with_tags(std::vector<Case> cases, const std::vector<std::string>& tags) {
  std::set<std::string> in_use;
  for (const Case& each : cases) in_use.insert(each.tags.begin(), each.tags.end());
  std::vector<std::string> wanted;
  for (const std::string& tag : tags) {
    const std::size_t before = wanted.size();
    std::ranges::copy_if(in_use, std::back_inserter(wanted),
                         [&tag](const std::string& used) { return folded(used) == folded(tag); });
    if (wanted.size() > before) continue;
    throw InputError(fmt::format("no case has the tag \"{}\"{}", shown(tag),
                                 suggestion(folded(tag), {in_use.begin(), in_use.end()})));
  }
  std::erase_if(
      cases, [&wanted](const Case& each) { return std::ranges::find_first_of(each.tags, wanted) == each.tags.end(); });
  return cases;
}

}  // namespace dotproof::suite
