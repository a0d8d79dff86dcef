// Writes the fuzzer's first inputs into FOLDER/TARGET/, and its dictionaries as FOLDER/TARGET.dict, from the built-in
// suites and the tables of commands.

#include <fmt/core.h>

#include <filesystem>

#include "harness/suite/notation.hpp"
#include "harness/suite/suite.hpp"
#include "reference/escpos/commands.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/tests/fuzz/targets.hpp"

namespace dotproof::fuzz {
namespace {

namespace fs = std::filesystem;

void write_seed(const fs::path& folder, const std::string& bytes) {
  write_file(folder / fmt::format("seed-{:016x}", hashed(bytes)), bytes);
}

void write_dictionary(const fs::path& file, const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += fmt::format("\"\\x{}\"\n", to_hex(word, "\\x"));
  write_file(file, text);
}

/// The case's job for the first model of the dialect that it applies to.
void write_job(const fs::path& folder, const suite::Case& each, Dialect dialect) {
  const std::vector<Model>& models = models_of(dialect);
  const auto model = std::ranges::find_if(
      models, [&each](const Model& one) { return one.language == each.language && !unmet_requirement(each, one); });
  if (model == models.end()) return;
  std::string job;
  for (const suite::Step& step : each.steps) job += step.job;
  // A short label, as most of the time would otherwise go into blank paper.
  if (dialect == Dialect::slcs && each.framed) job = "SL200,0\r\n" + job + "P1\r\n";
  write_seed(folder / job_targets().at(dialect), static_cast<char>(model - models.begin()) + job);
  constexpr std::size_t lc_header = 12;
  if (const std::size_t at = job.find("LCR"); at != std::string::npos)
    write_seed(folder / "rle", "\xff\x01" + job.substr(std::min(at + lc_header, job.size())));
}

void write_file_seeds(const fs::path& folder, const fs::path& path, const std::string& bytes) {
  if (path.extension() != ".yaml") return write_seed(folder / path.extension().string().substr(1), bytes);
  std::ignore = Yaml::parse(bytes, path.string()).with_texts([&folder](const Yaml& node) {
    if (node.key() == "job" || node.key() == "lines") write_seed(folder / "notation", '\1' + node.text());
    return node.text();
  });
}

void write_dictionaries(const fs::path& folder) {
  std::vector<std::string> words{"\r\n", "V00",          "C0",       "65535",        "2147483647", "-2147483648",
                                 "\\'",  "\xef\xbb\xbf", "\xff\xfe", "\xe2\x80\x99", "\x91",       " //"};
  for (const slcs::CommandEntry& entry : slcs::command_table()) words.push_back("\r\n" + std::string(entry.name));
  write_dictionary(folder / "slcs.dict", words);
  std::vector<std::string> spellings{"p16[", "p32[",     "]", "*65535", "\\x",     "0x",
                                     "//",   "\xc3\xa9", "“", "”",      "\xc2\xa0"};
  for (const Dialect dialect : {Dialect::epson, Dialect::yj, Dialect::citizen}) {
    words = {"\xff\xff"};
    for (const escpos::CommandEntry& entry : escpos::command_table(dialect)) {
      spellings.emplace_back(entry.name);
      if (entry.name != "text") words.push_back(suite::escpos_bytes(entry.name));
    }
    write_dictionary(folder / (job_targets().at(dialect) + ".dict"), words);
  }
  write_dictionary(folder / "notation.dict", spellings);
}

void write_all(const fs::path& folder) {
  suite::SuiteFiles files;
  for (const suite::Case& each : suite::built_in_suites(&files)) {
    for (const auto& job : job_targets()) write_job(folder, each, job.first);
  }
  for (const auto& [path, bytes] : files) write_file_seeds(folder, path, bytes);
  write_dictionaries(folder);
}

}  // namespace
}  // namespace dotproof::fuzz

int main(int count, char** arguments) try {
  if (count != 2) throw std::invalid_argument("usage: seeds FOLDER");
  dotproof::fuzz::write_all(arguments[1]);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
