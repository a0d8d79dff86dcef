#include "harness/suite/job.hpp"

#include <fmt/core.h>

#include "harness/suite/notation.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::suite {
namespace {

constexpr std::size_t max_job_megabytes = 64;

std::string spelt(const std::string& text, Language language, const std::string& encoding) {
  if (language != Language::slcs) return escpos_bytes(text, encoding);
  return slcs_bytes(encoding.empty() ? text : encode_text(text, encoding));
}

/// Runs `convert` on the node's text, and gives its errors the node's place.
template <typename Convert>
std::string converted(const Yaml& node, Convert convert) {
  const std::string& text = node.text();
  try {
    return convert(text);
  } catch (const InputError& error) {
    node.fail(error.what());
  }
}

std::string read_part(const Yaml& part, Language language, const FileReader& read) {
  if (!part.is_map()) return converted(part, [language](const std::string& text) { return spelt(text, language, ""); });
  part.allow_keys({"hex", "file", "text", "lines", "encoding"});
  const std::string encoding = part.text_or("encoding", "");
  const Yaml* lines = part.find("lines");
  const Yaml* text = part.find("text");
  const bool is_encoded = part.find("encoding") != nullptr && (lines != nullptr || text != nullptr);
  if (part.entries().size() != (is_encoded ? 2U : 1U) || (!is_encoded && part.find("encoding") != nullptr))
    part.fail("a part of a job has one of hex, file, text and lines; only the last two take an encoding");
  if (const Yaml* hex = part.find("hex")) return read_hex(*hex);
  if (const Yaml* file = part.find("file")) return converted(*file, read);
  if (lines != nullptr)
    return converted(*lines, [&](const std::string& all) { return spelt(all, language, encoding); });
  return converted(*text, [&](const std::string& all) { return is_encoded ? encode_text(all, encoding) : all; });
}

}  // namespace

std::string read_hex(const Yaml& node) {
  const std::optional<std::string> bytes = from_hex(node.text());
  if (!bytes) node.fail("expected pairs of hex digits, such as \"00 1b ff\"");
  return *bytes;
}

std::string read_job(const Yaml& node, Language language, const FileReader& read) {
  std::string job;
  for (const Yaml& part : node.as_list()) {
    job += read_part(part, language, read);
    if (job.size() > max_job_megabytes << 20U)
      part.fail(fmt::format("the job is larger than {} MB", max_job_megabytes));
  }
  if (trimmed(job).empty() && (language == Language::slcs || job.empty())) node.fail("the job is empty");
  return job;
}

}  // namespace dotproof::suite
