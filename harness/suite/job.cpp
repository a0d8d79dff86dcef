#include "harness/suite/job.hpp"

#include <fmt/core.h>

#include "harness/suite/notation.hpp"
#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::suite {
namespace {

std::string spelt(const std::string& text, Language language, const std::string& encoding) {
  if (language != Language::slcs) return escpos_bytes(text, encoding);
  return slcs_bytes(encoding.empty() ? text : encode_text(text, encoding));
}

/// Runs `convert`, and gives its errors the node's place.
template <typename Convert>
std::string converted(const Yaml& node, const std::string& text, Convert convert) {
  try {
    return convert(text);
  } catch (const InputError& error) {
    node.fail(error.what());
  }
}

/// Without an encoding the bytes of the file are sent. With one, a guess at the file's code page would end up on paper.
const std::string& job_text(const Yaml& node, bool is_encoded) {
  if (is_encoded && !is_utf8(node.bytes()))
    node.fail("this text is not UTF-8, so it cannot be encoded; save the file as UTF-8");
  return node.bytes();
}

std::string read_part(const Yaml& part, Language language, const FileReader& read) {
  if (!part.is_map())
    return converted(part, part.bytes(), [language](const std::string& text) { return spelt(text, language, ""); });
  part.allow_keys({"hex", "file", "text", "lines", "encoding"});
  const std::string encoding = plain_typed(part.text_or("encoding", ""));
  const Yaml* lines = part.find("lines");
  const Yaml* text = part.find("text");
  const bool is_encoded = part.find("encoding") != nullptr && (lines != nullptr || text != nullptr);
  if (part.entries().size() != (is_encoded ? 2U : 1U) || (!is_encoded && part.find("encoding") != nullptr))
    part.fail("a part of a job has one of hex, file, text and lines; only the last two take an encoding");
  if (const Yaml* hex = part.find("hex")) return read_hex(*hex);
  if (const Yaml* file = part.find("file")) return converted(*file, file->text(), read);
  if (lines != nullptr)
    return converted(*lines, job_text(*lines, is_encoded),
                     [&](const std::string& all) { return spelt(all, language, encoding); });
  return converted(*text, job_text(*text, is_encoded),
                   [&](const std::string& all) { return is_encoded ? encode_text(all, encoding) : all; });
}

}  // namespace

std::string read_hex(const Yaml& node) {
  return node.hex();
}

std::string read_job(const Yaml& node, Language language, const FileReader& read) {
  std::string job;
  for (const Yaml& part : node.as_list()) {
    const std::string bytes = read_part(part, language, read);
    if (job.size() + bytes.size() > max_job_megabytes << 20U)
      part.fail(fmt::format("the job is larger than {} MB", max_job_megabytes));
    job += bytes;
  }
  if (trimmed(job).empty() && (language == Language::slcs || job.empty())) node.fail("the job is empty");
  return job;
}

}  // namespace dotproof::suite
