#pragma once

#include <string>
#include <string_view>

namespace dotproof {

/// A text file with LF line ends and no byte-order mark. UTF-16 and UTF-32 become UTF-8; the bytes of a legacy code
/// page stay as they are. Throws InputError, which names `file` and the place, if it is not text.
std::string saved_text(std::string_view bytes, const std::string& file);

/// As UTF-8. Bytes that the code page lacks become question marks.
std::string from_windows_1252(std::string_view bytes);

/// Whether bytes that are not UTF-8 look like a Western language in Windows-1252. No file tells its code page, but
/// other scripts have whole words beyond ASCII, where these have a letter or two.
bool looks_western(std::string_view bytes);

}  // namespace dotproof
