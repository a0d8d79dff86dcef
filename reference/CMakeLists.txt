dotproof_part(reference)
dotproof_embed(reference FUNCTION embedded_models NAMESPACE dotproof HEADER reference/input/file.hpp
               GLOB "${PROJECT_SOURCE_DIR}/fixtures/models/*.yaml")
target_link_libraries(reference PUBLIC fmt::fmt PRIVATE PkgConfig::freetype2 PkgConfig::yaml-cpp zint::zint)
