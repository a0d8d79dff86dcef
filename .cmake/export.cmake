# The component "library": the reference, for find_package(dotproof).

include(CMakePackageConfigHelpers)

# Headers name each other as "reference/...", which is too common a name for the top of an include folder.
set(header_folder "${CMAKE_INSTALL_INCLUDEDIR}/dotproof")
set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/dotproof")

set_target_properties(reference PROPERTIES OUTPUT_NAME dotproof-reference)
target_compile_features(reference INTERFACE cxx_std_20)
install(TARGETS reference EXPORT dotproof-targets ARCHIVE COMPONENT library INCLUDES DESTINATION "${header_folder}")
install(DIRECTORY reference DESTINATION "${header_folder}" COMPONENT library
        FILES_MATCHING PATTERN "*.hpp" PATTERN tests EXCLUDE)
install(EXPORT dotproof-targets NAMESPACE dotproof:: DESTINATION "${config_folder}" COMPONENT library)

write_basic_package_version_file(dotproof-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES .cmake/dotproof-config.cmake "${PROJECT_BINARY_DIR}/dotproof-config-version.cmake"
        DESTINATION "${config_folder}" COMPONENT library)

# The example is a project of its own. This target only tells clang-tidy and editors how its source is compiled.
add_library(dotproof_example OBJECT EXCLUDE_FROM_ALL docs/examples/render-job/main.cpp)
target_link_libraries(dotproof_example PRIVATE reference)
