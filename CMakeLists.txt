cmake_minimum_required(VERSION 3.25)
project(dotproof VERSION 0.1.0 LANGUAGES CXX)

option(BUILD_TESTING "Build the tests" ON)
option(DOTPROOF_REFERENCE_ONLY "Build only the reference library, which needs no OpenCV and no device library" OFF)
option(DOTPROOF_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
find_program(CCACHE ccache)
if(CCACHE)
  # With paths taken from the source folder, several checkouts share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${CCACHE}")
endif()
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    $<$<BOOL:${DOTPROOF_WERROR}>:-Werror>)
# GCC 12 sees overlapping copies in ordinary std::string code (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# An index out of range stops the program; it must never turn into a verdict.
add_compile_definitions(_GLIBCXX_ASSERTIONS)

include(GNUInstallDirs)
include(.cmake/embed.cmake)
include(.cmake/parts.cmake)

if(BUILD_TESTING)
  find_package(Boost REQUIRED COMPONENTS unit_test_framework)
  enable_testing()
endif()

find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
dotproof_find_modules(freetype2 yaml-cpp)
dotproof_import(zint::zint zint zint.h)
add_subdirectory(reference)
include(.cmake/export.cmake)
if(DOTPROOF_REFERENCE_ONLY)
  return()
endif()

find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
dotproof_find_modules(libcrypto libdeflate libnats libpng libserialport libtiff-4 libturbojpeg libusb-1.0 sane-backends
                      zbar zxing)
foreach(module IN ITEMS calib3d core imgproc videoio)
  dotproof_import(opencv::${module} opencv_${module} opencv2/${module}.hpp)
endforeach()
add_subdirectory(rig)
add_subdirectory(reports)
add_subdirectory(harness)
include(.cmake/install.cmake)
include(.cmake/package.cmake)
