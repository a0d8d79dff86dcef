#include "harness/run/archive/manifest.hpp"

#include <fmt/core.h>

#include <map>
#include <ostream>
#include <set>

#include "harness/run/archive/digest.hpp"
#include "harness/run/archive/durable.hpp"
#include "harness/run/archive/signature.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t digest_digits = 64;

bool is_there(const std::filesystem::path& path) {
  std::error_code ignored;
  return exists(symlink_status(path, ignored));
}

/// In the order of their names, without following links. `visit` is told whether each is a plain file.
void walk(const std::filesystem::path& root, const std::string& inner, const auto& visit) {
  std::error_code error;
  std::set<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(root / inner, error))
    names.insert(entry.path().filename());
  if (error) throw InputError(fmt::format("{}: cannot be listed: {}", (root / inner).string(), error.message()));
  for (const std::string& name : names) {
    const std::string path = inner + name;
    const std::filesystem::file_status status = symlink_status(root / path, error);
    if (is_directory(status)) {
      walk(root, path + "/", visit);
    } else if (path != manifest_name && path != signature_name && path != public_key_name) {
      visit(path, is_regular_file(status));
    }
  }
}

/// As sha256sum spells a name that has a line end or a backslash in it.
std::string spelled(const std::string& path) {
  std::string text;
  for (const char byte : path)
    text += byte == '\n' ? "\\n" : byte == '\r' ? "\\r" : byte == '\\' ? "\\\\" : std::string(1, byte);
  return text;
}

void check_files(const std::filesystem::path& folder, std::string_view manifest, Verification& result) {
  std::map<std::string, std::string_view> listed;
  std::size_t number = 0;
  for (std::string_view line : split(manifest, '\n')) {
    ++number;
    if (line.starts_with('\\')) line.remove_prefix(1);
    if (line.empty()) continue;
    const bool is_entry = line.size() > digest_digits + 2 && line.substr(digest_digits, 2) == "  ";
    if (!is_entry || !listed.emplace(line.substr(digest_digits + 2), line.substr(0, digest_digits)).second)
      result.fault = fmt::format("{}:{}: is damaged", manifest_name, number);
  }
  result.files = listed.size();
  walk(folder, "", [&](const std::string& path, bool is_plain) {
    const auto entry = listed.extract(spelled(path));
    if (entry.empty()) {
      result.added.push_back(path);
    } else if (!is_plain || sha256_of_file(folder / path) != entry.mapped()) {
      result.changed.push_back(path);
    }
  });
  for (const auto& entry : listed) result.missing.push_back(entry.first);
}

void check_signature(const std::filesystem::path& folder, std::string_view manifest, const std::optional<Key>& wanted,
                     Verification& result) {
  const bool has_key = is_there(folder / public_key_name);
  if (!is_there(folder / signature_name)) {
    if (wanted || has_key) result.fault = fmt::format("{} is missing: the run is not signed", signature_name);
    return;
  }
  try {
    const Key own = Key::read_public(folder / public_key_name);
    if (!own.has_signed(manifest, read_file(folder / signature_name))) {
      result.fault = fmt::format("{} has changed since it was signed, or {} has", manifest_name, signature_name);
    } else if (wanted && wanted->fingerprint() != own.fingerprint()) {
      result.fault = "the run is signed by another key: " + own.fingerprint();
    } else {
      result.signer = own.fingerprint();
    }
  } catch (const InputError& error) {
    result.fault = error.what();
  }
}

}  // namespace

void seal(const std::filesystem::path& folder) {
  write_durably(folder / manifest_name, [&folder](std::ostream& out) {
    walk(folder, "", [&](const std::string& path, bool is_plain) {
      if (!is_plain || path == std::string(manifest_name) + ".partial") return;
      const std::string name = spelled(path);
      out << (name == path ? "" : "\\") << sha256_of_file(folder / path) << "  " << name << '\n';
    });
  });
}

Verification verify(const std::filesystem::path& folder, const std::filesystem::path& public_key) {
  const std::optional<Key> wanted = public_key.empty() ? std::nullopt : std::optional(Key::read_public(public_key));
  Verification result;
  if (!is_there(folder / manifest_name)) {
    if (!is_there(folder / "results.json") && !is_there(folder / "evidence"))
      throw InputError(fmt::format("{}: is not the folder of a run", folder.string()));
    result.missing.emplace_back(manifest_name);
    return result;
  }
  const std::string manifest = read_file(folder / manifest_name);
  check_files(folder, manifest, result);
  check_signature(folder, manifest, wanted, result);
  return result;
}

void require_unchanged(const std::filesystem::path& folder) {
  if (!is_there(folder / manifest_name)) return;
  const Verification result = verify(folder);
  if (result.changed.empty() && result.missing.empty() && result.fault.empty()) return;
  const std::string cause = !result.changed.empty()   ? result.changed.front() + " has changed"
                            : !result.missing.empty() ? result.missing.front() + " is missing"
                                                      : result.fault;
  throw InputError(
      fmt::format("{}: is not as it was sealed: {}; \"dotproof verify\" lists all", folder.string(), cause));
}

void require_changeable(const std::filesystem::path& folder) {
  if (is_there(folder / signature_name)) {
    throw InputError(fmt::format("{}: is signed, and is not changed; remove {} and {} to give up the signature",
                                 folder.string(), signature_name, public_key_name));
  }
  require_unchanged(folder);
}

std::string sign(const std::filesystem::path& folder, const std::filesystem::path& private_key) {
  const Key key = Key::read_private(private_key);
  if (!verify(folder).is_sound())
    throw InputError(
        fmt::format("{}: is not signed, as it does not verify; \"dotproof verify\" says why", folder.string()));
  require_changeable(folder);
  const std::string signature = key.sign(read_file(folder / manifest_name));
  write_durably(folder / public_key_name, [&key](std::ostream& out) { out << key.public_pem(); });
  write_durably(folder / signature_name, [&signature](std::ostream& out) { out << signature; });
  return key.fingerprint();
}

}  // namespace dotproof::run
