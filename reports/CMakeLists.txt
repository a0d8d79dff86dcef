dotproof_part(reports)
dotproof_embed(reports FUNCTION embedded_page_files NAMESPACE dotproof::reports HEADER reports/html/page.hpp
               GLOB html/assets/*.html html/assets/*.css html/assets/*.js)
target_link_libraries(reports PUBLIC fmt::fmt nlohmann_json::nlohmann_json)
