#pragma once

#include <filesystem>
#include <string>
#include <vector>

// The SHA-256 of every file of a run, as sha256sum writes and reads them, and its signature. These throw InputError.
namespace dotproof::run {

inline constexpr const char* manifest_name = "manifest.sha256";
inline constexpr const char* signature_name = "manifest.sig";
inline constexpr const char* public_key_name = "manifest.pub";

void seal(const std::filesystem::path& folder);

struct Verification {
  std::size_t files = 0;
  std::vector<std::string> changed;
  std::vector<std::string> missing;
  std::vector<std::string> added;
  /// The SHA-256 of the public key, if the signature is good.
  std::string signer;
  /// What is wrong with the signature or the manifest itself.
  std::string fault;

  [[nodiscard]] bool is_sound() const { return changed.empty() && missing.empty() && added.empty() && fault.empty(); }
};

/// With a `public_key`, the run must be signed by its owner. Otherwise a signature is held to the key beside it.
Verification verify(const std::filesystem::path& folder, const std::filesystem::path& public_key = {});

/// A new manifest would vouch for whatever has been done to a run, so nothing is built on one that has been changed.
void require_unchanged(const std::filesystem::path& folder);
/// That, and it must not be signed.
void require_changeable(const std::filesystem::path& folder);

/// With an Ed25519 key in PEM. The run must verify. Returns the SHA-256 of the public key.
std::string sign(const std::filesystem::path& folder, const std::filesystem::path& private_key);

}  // namespace dotproof::run
