#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

struct evp_pkey_st;

namespace dotproof::run {

/// An Ed25519 key.
class Key {
 public:
  // From PEM, as "openssl genpkey" and "openssl pkey -pubout" write it. These throw InputError.
  static Key read_private(const std::filesystem::path& file);
  static Key read_public(const std::filesystem::path& file);

  /// 64 bytes. It must be a private key.
  [[nodiscard]] std::string sign(std::string_view message) const;
  [[nodiscard]] bool has_signed(std::string_view message, std::string_view signature) const;
  [[nodiscard]] std::string public_pem() const;
  /// The SHA-256 of public_pem().
  [[nodiscard]] std::string fingerprint() const;

 private:
  Key(const std::filesystem::path& file, bool is_private);

  std::shared_ptr<evp_pkey_st> key_;
};

}  // namespace dotproof::run
