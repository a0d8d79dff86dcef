#include "harness/run/station/identity.hpp"

#include "reference/input/strings.hpp"
#include "rig/links/usb_bus.hpp"

namespace dotproof::run {
namespace {

/// Epson's texts stand between "_" and NUL. BIXOLON does not say how its own end.
std::string as_text(std::string answer) {
  std::erase(answer, '\0');
  return printable(trimmed(std::string_view(answer).substr(answer.starts_with('_') ? 1 : 0)));
}

}  // namespace

void identify(Conversation& printer, const Model& model, reports::Identity& identity) {
  const rig::Nameplate plate = printer.nameplate();
  identity = {printable(rig::device_id_field(plate.device_id, {"MDL", "MODEL"})), "", printable(plate.serial_number),
              printable(plate.device_id, plate.device_id.size())};
  if (!printer.has_replies() || !model.has(model.language == Language::slcs ? "^PI" : "GS I")) return;
  const bool in_numbers = model.dialect == Dialect::yj || model.dialect == Dialect::citizen;
  const auto learn = [&](std::string& field, const std::string& query) {
    const std::string answer = printer.ask(query);
    if (!answer.empty()) field = in_numbers ? "ID " + to_hex(answer) : as_text(answer);
  };
  if (in_numbers) {
    learn(identity.model, "\035I\001");
    learn(identity.firmware, "\035I\003");
  } else if (model.dialect == Dialect::epson) {
    learn(identity.model, "\035IC");
    learn(identity.firmware, "\035IA");
    learn(identity.serial_number, "\035ID");
  } else {
    learn(identity.model, "^PI0\r\n");
    learn(identity.firmware, "^PI2\r\n");
    // SATO has its temperatures at this item.
    if (model.answer("information") != "sato" && model.has("^PI item 4")) learn(identity.serial_number, "^PI4\r\n");
  }
}

}  // namespace dotproof::run
