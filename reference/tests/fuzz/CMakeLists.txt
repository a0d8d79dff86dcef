# The reference under the address and undefined-behaviour sanitizers: its tests, and the fuzzer. This is a project of
# its own because it needs clang, and none of the libraries that the rest of dotproof does.
cmake_minimum_required(VERSION 3.25)
project(dotproof_sanitized LANGUAGES CXX)

# The main project's helpers take their paths from this.
get_filename_component(PROJECT_SOURCE_DIR ../../.. ABSOLUTE)
set(root "${PROJECT_SOURCE_DIR}")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${root}" "${CCACHE}")
endif()
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_compile_options(${sanitizers} -O1 -gline-tables-only -fno-omit-frame-pointer)
add_link_options(${sanitizers})
add_compile_definitions(_GLIBCXX_ASSERTIONS)
include_directories("${root}")

include("${root}/.cmake/embed.cmake")
include("${root}/.cmake/parts.cmake")
find_package(fmt REQUIRED)
find_package(Boost REQUIRED COMPONENTS unit_test_framework)
find_package(PkgConfig REQUIRED)
dotproof_find_modules(freetype2 yaml-cpp)
dotproof_import(zint::zint zint zint.h)

# Most of the compiler's time goes into templates that each file would instantiate again, so files are compiled
# together. Names that are local to a file must therefore be unique within its folder.
function(add_folder folder)
  file(GLOB sources CONFIGURE_DEPENDS "${root}/reference/${folder}/*.cpp")
  add_library(${folder} OBJECT ${sources})
  set_target_properties(${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${folder} PRIVATE fmt::fmt PkgConfig::freetype2 PkgConfig::yaml-cpp zint::zint)
  target_link_libraries(reference PRIVATE ${folder})
endfunction()

add_library(reference STATIC)
dotproof_embed(reference FUNCTION embedded_models NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${root}/fixtures/models/*.yaml")
target_link_libraries(reference PUBLIC fmt::fmt)
foreach(folder IN ITEMS escpos slcs symbols interpreter input model printout raster text)
  add_folder(${folder})
endforeach()
# The fuzzer is steered by the parsers alone: tracing the loops over dots would only slow it.
foreach(folder IN ITEMS escpos slcs symbols interpreter)
  target_compile_options(${folder} PRIVATE -fsanitize=fuzzer-no-link)
endforeach()

enable_testing()
dotproof_tests(reference_tests reference "${root}/reference/tests")

add_executable(fuzzer fuzzer.cpp targets.cpp "${root}/harness/suite/notation.cpp")
target_compile_options(fuzzer PRIVATE -fsanitize=fuzzer)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzzer PRIVATE reference)

file(GLOB suite_sources CONFIGURE_DEPENDS "${root}/harness/suite/*.cpp")
list(FILTER suite_sources EXCLUDE REGEX "case_json\\.cpp$")
add_executable(seeds seeds.cpp targets.cpp ${suite_sources})
set_target_properties(seeds PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
dotproof_embed(seeds FUNCTION embedded_suites NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${root}/suites/*.yaml" "${root}/fixtures/images/*")
target_compile_options(seeds PRIVATE -O0)
target_link_libraries(seeds PRIVATE reference)
