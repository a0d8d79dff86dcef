#pragma once

#include <string>
#include <string_view>

namespace dotproof::reports {

/// Any bytes as text that is safe in an element or a quoted attribute of HTML or XML. Control codes and bytes that
/// are not UTF-8, which XML cannot hold, are spelt \xNN.
std::string escaped(std::string_view text);

}  // namespace dotproof::reports
