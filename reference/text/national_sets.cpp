#include "reference/text/national_sets.hpp"

namespace dotproof {

CodePage with_national_set(CodePage page, Nation nation) {
  constexpr std::array<std::u32string_view, 17> sets{
      U"#$@[\\]^`{|}~", U"#$à°ç§^`éùè¨", U"#$§ÄÖÜ^`äöüß", U"£$@[\\]^`{|}~", U"#$@ÆØÅ^`æøå~", U"#¤ÉÄÖÅÜéäöåü",
      U"#$@°\\é^ùàòèì", U"₧$@¡Ñ¿^`¨ñ}~", U"#$@[¥]^`{|}~", U"#¤ÉÆØÅÜéæøåü",  U"#$ÉÆØÅÜéæøåü", U"#$á¡Ñ¿é`íñóú",
      U"#$á¡Ñ¿éüíñóú",  U"#$@[₩]^`{|}~", U"#$ŽŠĐĆČžšđćč", U"#¥@[\\]^`{|}~", U"₫$@[\\]^`{|}~"};
  const std::u32string_view own = sets.at(static_cast<std::size_t>(nation));
  for (std::size_t i = 0; i < own.size(); ++i) page.at(sets[0][i]) = own[i];
  return page;
}

}  // namespace dotproof
