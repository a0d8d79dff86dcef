dotproof_part(reference)
dotproof_embed(reference FUNCTION embedded_models NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${PROJECT_SOURCE_DIR}/fixtures/models/*.yaml")
# Another project does not have these targets: .cmake/dotproof-config.cmake finds the libraries for it.
target_link_libraries(reference PUBLIC fmt::fmt
                                PRIVATE "$<BUILD_INTERFACE:PkgConfig::freetype2;PkgConfig::yaml-cpp;zint::zint>")
