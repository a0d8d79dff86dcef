# Compiles files into a target, so that the program needs nothing beside it.
#
#   dotproof_embed(target FUNCTION name NAMESPACE space HEADER file GLOB pattern...)
#
# defines `std::span<const EmbeddedFile> space::name()`, in which EmbeddedFile is the struct that HEADER declares.
# Run as a script, this file writes that source.

if(CMAKE_SCRIPT_MODE_FILE)
  string(REPLACE "|" ";" files "${FILES}")
  set(entries "")
  foreach(file IN LISTS files)
    file(READ "${file}" hex HEX)
    string(LENGTH "${hex}" digits)
    math(EXPR size "${digits} / 2")
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
    file(RELATIVE_PATH path "${ROOT}" "${file}")
    string(APPEND entries "    {\"${path}\", {\"${escaped}\", ${size}}},\n")
  endforeach()
  file(WRITE "${OUTPUT}" "#include <span>\n#include \"${HEADER}\"\nnamespace ${NAMESPACE} {\n"
    "std::span<const EmbeddedFile> ${FUNCTION}() {\n  static constexpr EmbeddedFile files[] = {\n${entries}  };\n"
    "  return files;\n}\n}\n")
  return()
endif()

function(dotproof_embed target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "FUNCTION;NAMESPACE;HEADER" "GLOB")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${arg_GLOB})
  list(JOIN files "|" joined)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${arg_FUNCTION}.cpp")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DFILES=${joined}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DOUTPUT=${output}"
            "-DFUNCTION=${arg_FUNCTION}" "-DNAMESPACE=${arg_NAMESPACE}" "-DHEADER=${arg_HEADER}"
            -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    DEPENDS ${files} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
endfunction()
