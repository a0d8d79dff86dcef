#pragma once

#include "reference/escpos/commands.hpp"

namespace dotproof::escpos {

FunctionRule numbered, first_byte, graphics_function, large_graphics_function, bmp_function, symbol_function,
    cut_function, record_function;

}  // namespace dotproof::escpos
