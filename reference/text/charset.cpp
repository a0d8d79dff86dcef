#include "reference/text/charset.hpp"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reference/text/text_run.hpp"

namespace dotproof {
namespace {

using Converter = std::unique_ptr<void, decltype(&iconv_close)>;

Converter open_converter(const std::string& from, const std::string& to = "WCHAR_T") {
  iconv_t handle = iconv_open(to.c_str(), from.c_str());
  return {reinterpret_cast<std::intptr_t>(handle) == -1 ? nullptr : handle, &iconv_close};
}

char32_t convert(const Converter& converter, std::string bytes) {
  wchar_t code = 0;
  char* in = bytes.data();
  char* out = reinterpret_cast<char*>(&code);
  std::size_t in_left = bytes.size();
  std::size_t out_left = sizeof code;
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  // Some converters hold a letter back in case an accent follows.
  iconv(converter.get(), nullptr, nullptr, &out, &out_left);
  return code < 0xa0 ? unknown_character : static_cast<char32_t>(code);
}

CodePage build_code_page(const std::string& name) {
  if (name == "CP865+CP1252") {
    CodePage combined = build_code_page("CP1252");
    const CodePage nordic = build_code_page("IBM865");
    std::copy(nordic.begin() + 0x81, nordic.begin() + 0xa0, combined.begin() + 0x81);
    return combined;
  }
  CodePage page{};
  page.fill(unknown_character);
  for (char32_t code = 0x20; code < 0x7f; ++code) page.at(code) = code;
  if (const Converter converter = open_converter(name)) {
    for (std::size_t byte = 0x80; byte < page.size(); ++byte)
      page.at(byte) = convert(converter, {static_cast<char>(byte)});
  }
  return page;
}

}  // namespace

std::string to_utf8(char32_t code) {
  const auto lead = [code](unsigned marker, unsigned shift) { return static_cast<char>(marker | (code >> shift)); };
  const auto tail = [code](unsigned shift) { return static_cast<char>(0x80U | ((code >> shift) & 0x3fU)); };
  if (code < 0x80) return {lead(0, 0)};
  if (code < 0x800) return {lead(0xc0, 6), tail(0)};
  if (code < 0x10000) return {lead(0xe0, 12), tail(6), tail(0)};
  return {lead(0xf0, 18), tail(12), tail(6), tail(0)};
}

std::string encode_text(std::string_view utf8, const std::string& encoding) {
  const Converter converter = open_converter("UTF-8", encoding);
  if (!converter) throw InputError("unknown encoding \"" + printable(encoding) + "\"; \"iconv -l\" lists them");
  std::string text(utf8);
  std::string bytes(4 * text.size() + 8, '\0');
  char* in = text.data();
  char* out = bytes.data();
  std::size_t in_left = text.size();
  std::size_t out_left = bytes.size();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  if (in_left > 0) {
    const auto line = 1 + std::count(text.data(), in, '\n');
    throw InputError("line " + std::to_string(line) + " of the job has a character that " + printable(encoding) +
                     " lacks");
  }
  iconv(converter.get(), nullptr, nullptr, &out, &out_left);
  bytes.resize(bytes.size() - out_left);
  return bytes;
}

std::vector<Letter> decode_text(std::string_view bytes, const CodePage& page, const std::string& double_byte) {
  const Converter converter = double_byte.empty() ? Converter(nullptr, &iconv_close) : open_converter(double_byte);
  std::vector<Letter> letters;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if (!converter || byte < 0x80) {
      letters.push_back({page.at(byte)});
    } else if (const char32_t narrow = convert(converter, {bytes[i]});
               narrow != unknown_character || i + 1 == bytes.size()) {
      letters.push_back({narrow});
    } else {
      letters.push_back({convert(converter, std::string(bytes.substr(i++, 2))), true});
    }
  }
  return letters;
}

const CodePage& code_page(const std::string& name) {
  static std::mutex mutex;
  static std::map<std::string, CodePage> pages;
  const std::scoped_lock lock(mutex);
  const auto known = pages.find(name);
  return known != pages.end() ? known->second : pages.emplace(name, build_code_page(name)).first->second;
}

}  // namespace dotproof
