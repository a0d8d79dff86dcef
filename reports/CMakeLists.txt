dotproof_part(reports)
dotproof_embed(reports FUNCTION embedded_page_files NAMESPACE dotproof::reports HEADER reports/html/page.hpp
               GLOB html/*.html html/*.css)
target_link_libraries(reports PUBLIC fmt::fmt PRIVATE nlohmann_json::nlohmann_json)
