#include "harness/run/status_query.hpp"

namespace dotproof::run {

StatusQuery StatusQuery::of(const Model& model) {
  if (model.dialect == Dialect::slcs) return {"^cu\r\n"};
  // The two low bits only warn that the roll is running out.
  if (model.dialect == Dialect::epson) return {"\035r\001", 1, 0xfc};
  // Where ESC BEL opens the drawer, the only query left is for the printer's ID.
  if (model.dialect == Dialect::citizen && model.answer("esc-bel") == "pulse") return {"\035I\003", 1, 0};
  return {"\033\007", 2, 0xff, 0x40};
}

}  // namespace dotproof::run
