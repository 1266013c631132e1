gouache_find_opencv(objdetect)
find_path(BOOST_INCLUDE_DIR boost/graph/boykov_kolmogorov_max_flow.hpp REQUIRED)

gouache_library(masks)
target_link_libraries(gouache_masks PUBLIC gouache_fields PRIVATE opencv::objdetect)
target_include_directories(gouache_masks SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})

get_filename_component(opencv_data ${OPENCV_INCLUDE_DIR}/../../share ABSOLUTE)
set_source_files_properties(find/cascade.cpp PROPERTIES COMPILE_DEFINITIONS "GOUACHE_OPENCV_DATA=\"${opencv_data}\"")
