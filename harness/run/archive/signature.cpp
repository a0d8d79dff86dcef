#include "harness/run/archive/signature.hpp"

#include <fmt/core.h>
#include <openssl/evp.h>
#include <openssl/pem.h>

#include "harness/run/archive/digest.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"

namespace dotproof::run {
namespace {

using Bio = std::unique_ptr<BIO, decltype(&BIO_free)>;
using SigningContext = std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)>;

const unsigned char* bytes_of(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

}  // namespace

Key::Key(const std::filesystem::path& file, bool is_private) {
  const std::string pem = read_file(file);
  const Bio in(BIO_new_mem_buf(pem.data(), static_cast<int>(pem.size())), &BIO_free);
  // For a key that has a passphrase, OpenSSL asks at the terminal.
  key_.reset((is_private ? PEM_read_bio_PrivateKey : PEM_read_bio_PUBKEY)(in.get(), nullptr, nullptr, nullptr),
             &EVP_PKEY_free);
  if (key_ && EVP_PKEY_get_base_id(key_.get()) == EVP_PKEY_ED25519) return;
  throw InputError(fmt::format("{}: is not an Ed25519 {}", file.string(),
                               is_private
                                   ? "private key in PEM; \"openssl genpkey -algorithm ed25519\" makes one"
                                   : "public key in PEM; \"openssl pkey -pubout\" makes one of the private key"));
}

Key Key::read_private(const std::filesystem::path& file) {
  return {file, true};
}

Key Key::read_public(const std::filesystem::path& file) {
  return {file, false};
}

std::string Key::sign(std::string_view message) const {
  const SigningContext context(EVP_MD_CTX_new(), &EVP_MD_CTX_free);
  std::string signature(64, '\0');
  std::size_t size = signature.size();
  if (EVP_DigestSignInit(context.get(), nullptr, nullptr, nullptr, key_.get()) != 1 ||
      EVP_DigestSign(context.get(), reinterpret_cast<unsigned char*>(signature.data()), &size, bytes_of(message),
                     message.size()) != 1)
    throw std::runtime_error("OpenSSL cannot sign");
  return signature;
}

bool Key::has_signed(std::string_view message, std::string_view signature) const {
  const SigningContext context(EVP_MD_CTX_new(), &EVP_MD_CTX_free);
  return EVP_DigestVerifyInit(context.get(), nullptr, nullptr, nullptr, key_.get()) == 1 &&
         EVP_DigestVerify(context.get(), bytes_of(signature), signature.size(), bytes_of(message), message.size()) == 1;
}

std::string Key::public_pem() const {
  const Bio out(BIO_new(BIO_s_mem()), &BIO_free);
  if (PEM_write_bio_PUBKEY(out.get(), key_.get()) != 1) throw std::runtime_error("OpenSSL cannot write a public key");
  std::string pem(BIO_ctrl_pending(out.get()), '\0');
  BIO_read(out.get(), pem.data(), static_cast<int>(pem.size()));
  return pem;
}

std::string Key::fingerprint() const {
  return sha256(public_pem());
}

}  // namespace dotproof::run
