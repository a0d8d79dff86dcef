#include "harness/run/archive/digest.hpp"

#include <fmt/core.h>
#include <openssl/evp.h>

#include <array>
#include <fstream>
#include <memory>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/descriptor.hpp"

namespace dotproof::run {
namespace {

class Hasher {
 public:
  Hasher() { require(context_ && EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) == 1); }
  void add(std::string_view bytes) { require(EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size()) == 1); }

  std::string finish() {
    std::array<unsigned char, 32> digest{};
    require(EVP_DigestFinal_ex(context_.get(), digest.data(), nullptr) == 1);
    return to_hex(std::string(digest.begin(), digest.end()));
  }

 private:
  static void require(bool has_worked) {
    if (!has_worked) throw std::runtime_error("OpenSSL cannot compute SHA-256");
  }

  std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context_{EVP_MD_CTX_new(), &EVP_MD_CTX_free};
};

}  // namespace

std::string sha256(std::string_view bytes) {
  Hasher hasher;
  hasher.add(bytes);
  return hasher.finish();
}

std::string sha256_of_file(const std::filesystem::path& file) {
  Hasher hasher;
  std::ifstream in(file, std::ios::binary);
  std::string block(1U << 16U, '\0');
  while (in.read(block.data(), std::ssize(block)) || in.gcount() > 0)
    hasher.add({block.data(), static_cast<std::size_t>(in.gcount())});
  if (!in.eof()) throw InputError(fmt::format("{}: cannot be read: {}", file.string(), rig::system_cause()));
  return hasher.finish();
}

}  // namespace dotproof::run
