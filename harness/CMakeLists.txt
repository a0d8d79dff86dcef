dotproof_part(harness)
dotproof_embed(harness FUNCTION embedded_suites NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${PROJECT_SOURCE_DIR}/suites/*.yaml" "${PROJECT_SOURCE_DIR}/fixtures/images/*")
dotproof_embed(harness FUNCTION embedded_reasons NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${CMAKE_CURRENT_SOURCE_DIR}/mutation/*.yaml")
target_compile_definitions(harness PUBLIC DOTPROOF_VERSION="${PROJECT_VERSION}")
target_link_libraries(harness PUBLIC reference rig reports PRIVATE PkgConfig::libcrypto PkgConfig::libnats PkgConfig::zbar PkgConfig::zxing)

add_executable(dotproof_gallery cli/gallery/main.cpp inspect/filters.cpp inspect/layer.cpp inspect/text/faces.cpp
                                inspect/text/gallery.cpp inspect/text/shape.cpp)
target_link_libraries(dotproof_gallery PRIVATE rig)
set(gallery "${CMAKE_CURRENT_BINARY_DIR}/gallery.bin")
add_custom_command(OUTPUT "${gallery}" COMMAND dotproof_gallery "${gallery}" DEPENDS dotproof_gallery VERBATIM)
set_source_files_properties(inspect/text/built_in_gallery.cpp PROPERTIES
                            OBJECT_DEPENDS "${gallery}" COMPILE_DEFINITIONS DOTPROOF_GALLERY="${gallery}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(dotproof ${cli_sources})
target_link_libraries(dotproof PRIVATE harness CLI11::CLI11)
add_dependencies(dotproof dotproof-capture)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(dotproof_accuracy ${bench_sources})
target_link_libraries(dotproof_accuracy PRIVATE harness)

file(GLOB speed_sources CONFIGURE_DEPENDS bench/speed/*.cpp)
add_executable(dotproof_bench ${speed_sources})
target_link_libraries(dotproof_bench PRIVATE harness PkgConfig::libpng)
target_compile_definitions(dotproof_bench PRIVATE DOTPROOF_SHARED="${PROJECT_SOURCE_DIR}/../shared")
add_dependencies(dotproof_bench dotproof)

if(BUILD_TESTING)
  add_library(test_doubles STATIC tests/doubles/far_printer.cpp)
  target_link_libraries(test_doubles PUBLIC rig)

  # Seeds that thresholds may be tuned on, with every kind of trial.
  add_test(NAME harness/accuracy COMMAND dotproof_accuracy 30 300 --most-misses 1)
  set_tests_properties(harness/accuracy PROPERTIES PROCESSORS 2 TIMEOUT 900)

  # Never built here, as the fuzzer is a project of its own. It tells clang-tidy how to read those files.
  file(GLOB fuzz_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/reference/tests/fuzz/*.cpp")
  add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
  target_link_libraries(fuzz_sources PRIVATE reference)

  add_executable(dotproof_gadget tests/kernel/gadget.cpp)
  target_link_libraries(dotproof_gadget PRIVATE test_doubles)

  pkg_check_modules(umockdev REQUIRED IMPORTED_TARGET umockdev-1.0)
  dotproof_tests(device_tests harness tests/devices umockdev-wrapper)
  target_link_libraries(device_tests PRIVATE PkgConfig::umockdev)
  foreach(target IN ITEMS harness_tests device_tests)
    add_dependencies(${target} dotproof)
    target_link_libraries(${target} PRIVATE test_doubles)
    target_compile_definitions(${target} PRIVATE DOTPROOF_PROGRAM="$<TARGET_FILE:dotproof>"
                                                 DOTPROOF_SOURCE="${PROJECT_SOURCE_DIR}")
  endforeach()
endif()
