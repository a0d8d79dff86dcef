dotproof_part(harness)
dotproof_embed(harness FUNCTION embedded_suites NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${PROJECT_SOURCE_DIR}/suites/*.yaml" "${PROJECT_SOURCE_DIR}/fixtures/images/*")
target_compile_definitions(harness PUBLIC DOTPROOF_VERSION="${PROJECT_VERSION}")
target_link_libraries(harness PUBLIC reference rig reports PRIVATE PkgConfig::zbar PkgConfig::zxing nlohmann_json::nlohmann_json)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(dotproof ${cli_sources})
target_link_libraries(dotproof PRIVATE harness CLI11::CLI11)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(dotproof_accuracy ${bench_sources})
target_link_libraries(dotproof_accuracy PRIVATE harness)

if(BUILD_TESTING)
  add_dependencies(harness_tests dotproof)
  target_compile_definitions(harness_tests PRIVATE DOTPROOF_PROGRAM="$<TARGET_FILE:dotproof>")
endif()
