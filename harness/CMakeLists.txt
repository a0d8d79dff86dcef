dotproof_part(harness)
dotproof_embed(harness FUNCTION embedded_suites NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${PROJECT_SOURCE_DIR}/suites/*.yaml" "${PROJECT_SOURCE_DIR}/fixtures/images/*")
dotproof_embed(harness FUNCTION embedded_reasons NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${CMAKE_CURRENT_SOURCE_DIR}/mutation/*.yaml")
target_compile_definitions(harness PUBLIC DOTPROOF_VERSION="${PROJECT_VERSION}")
target_link_libraries(harness PUBLIC reference rig reports PRIVATE PkgConfig::libcrypto PkgConfig::libnats PkgConfig::zbar PkgConfig::zxing)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(dotproof ${cli_sources})
target_link_libraries(dotproof PRIVATE harness CLI11::CLI11)
add_dependencies(dotproof dotproof-capture)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(dotproof_accuracy ${bench_sources})
target_link_libraries(dotproof_accuracy PRIVATE harness)

add_executable(dotproof_scale bench/scale/scale.cpp)
target_link_libraries(dotproof_scale PRIVATE harness)

if(BUILD_TESTING)
  add_library(test_doubles STATIC tests/doubles/far_printer.cpp)
  target_link_libraries(test_doubles PUBLIC rig)

  # Seeds that thresholds may be tuned on, with every kind of trial.
  add_test(NAME harness/accuracy COMMAND dotproof_accuracy 30 300 --most-misses 1)
  set_tests_properties(harness/accuracy PROPERTIES PROCESSORS 2 TIMEOUT 900)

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
