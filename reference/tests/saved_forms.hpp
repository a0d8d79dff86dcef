#pragma once

#include <map>
#include <string>

#include "reference/text/charset.hpp"

namespace dotproof {

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// A UTF-8 text with LF line ends, as editors and transfers leave it. None of these forms loses anything.
inline std::map<std::string, std::string> saved_forms(const std::string& text) {
  const std::string mark = "\xef\xbb\xbf";
  const std::string windows = replaced(text, "\n", "\r\n");
  std::map<std::string, std::string> forms{{"marked", mark + text},
                                           {"marked twice", mark + mark + text},
                                           {"CR LF", windows},
                                           {"CR", replaced(text, "\n", "\r")},
                                           {"CR CR LF", replaced(text, "\n", "\r\r\n")},
                                           {"Ctrl-Z", windows + "\x1a"},
                                           {"no last line end", text.substr(0, text.size() - 1)},
                                           {"no-break indentation", replaced(text, "\n  ", "\n\u00a0\u00a0")},
                                           {"document marks", "---\n" + text + "...\n"}};
  for (const std::string encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    forms[encoding] = encode_text(windows, encoding);
    forms[encoding + " marked"] = encode_text(mark + windows, encoding);
  }
  return forms;
}

}  // namespace dotproof
