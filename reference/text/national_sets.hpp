#pragma once

#include "reference/text/charset.hpp"

namespace dotproof {

/// The variants of ASCII that the printers have. Each language numbers them in its own way.
enum class Nation {
  usa,
  france,
  germany,
  britain,
  denmark_1,
  sweden,
  italy,
  spain_1,
  japan,
  norway,
  denmark_2,
  spain_2,
  latin_america,
  korea,
  slovenia,
  china,
  vietnam,
};

/// The page with the nation's characters at # $ @ [ \ ] ^ ` { | } ~.
CodePage with_national_set(CodePage page, Nation nation);

}  // namespace dotproof
