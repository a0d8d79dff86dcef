#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "reference/text/font.hpp"

namespace dotproof {

enum class Language { slcs, escpos, citizen };

/// Whose table of commands a model has. ESC/POS has two, which share their suites' notation and much else.
enum class Dialect { slcs, epson, yj, citizen };

std::string_view name_of(Language language);
const std::vector<std::string>& language_names();
/// `name` must be one of language_names().
Language language_named(std::string_view name);

/// Includes both ends.
struct Range {
  int min = 0;
  int max = 0;

  [[nodiscard]] bool contains(int value) const { return value >= min && value <= max; }
};

/// One printer type. docs/models.md describes its file.
struct Model {
  std::string name;
  std::string title;
  std::string family;  ///< The models of one manual, for suites to require.
  Language language = Language::slcs;
  Dialect dialect = Dialect::slcs;
  int dpi = 0;
  int width = 0;         ///< Dots across the head.
  int max_length = 0;    ///< Of a sheet, in dots.
  int label_length = 0;  ///< Until a job sets another.
  int line_spacing = 0;  ///< Of a receipt, in dots, until a job sets another.
  int page_length = 0;   ///< Of page mode's largest area, in dots.
  int narrow_width = 0;  ///< When the printer is set up for 58 mm paper.
  Size motion_units;     ///< Per inch.
  std::map<std::string, Font> fonts;
  std::map<int, std::string> code_pages;
  std::map<std::string, Range> ranges;         ///< By "command parameter", where they differ from the language's.
  std::vector<std::string> lacks;              ///< Commands of the language that this model does not have.
  std::map<std::string, std::string> settled;  ///< Answers to open points.

  std::map<std::string, std::string> replies;  ///< Bytes that differ from model to model, by what they tell.

  std::string usb_id;              ///< "1504:008e". It is not passed on to a model that extends this one.
  std::string path;                ///< Of its file; empty for a built-in model.
  std::vector<std::string> texts;  ///< Of its files, those that it extends first.

  [[nodiscard]] bool has(std::string_view command) const;
  /// Empty while the point is open.
  [[nodiscard]] std::string answer(const std::string& open_point) const;
};

/// The points that a model may settle, each with its answers.
const std::map<std::string, std::vector<std::string>>& open_points();

/// A built-in model by name, or a model file by path. Throws InputError.
Model load_model(const std::string& name_or_path);

/// From Model::texts, with no need of the files. `name` is for messages. Throws InputError.
Model model_from_texts(const std::vector<std::string>& texts, const std::string& name);

std::vector<std::string> built_in_models();

}  // namespace dotproof
