include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(mwis STATIC ${sources})
compile_by_folder(mwis)
add_library(mwis::mwis ALIAS mwis)
target_compile_features(mwis PUBLIC cxx_std_20)

# A page downloads the engine before it can solve, so code that is never hot is compiled for size.
if(EMSCRIPTEN)
  file(GLOB cold CONFIGURE_DEPENDS solve.cpp auto/auto_search.cpp diagram/trace/*.cpp
    diagram/ordering/formula/parser.cpp diagram/ordering/formula/tokens.cpp formats/generate*.cpp
    formats/graph6.cpp formats/pajek.cpp formats/write.cpp formats/builder/input_error.cpp
    formats/builder/warnings.cpp problem/listing/*.cpp problem/share.cpp)
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Os)
endif()

# Users write <mwis/solve.hpp>, and the headers name each other from the engine's own root.
set(header_root ${CMAKE_INSTALL_INCLUDEDIR}/mwis)
target_include_directories(mwis PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${header_root}>)
install(TARGETS mwis EXPORT mwis INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

# Only the front door is public: solve.hpp and what it includes.
install(FILES options.hpp result.hpp solve.hpp technique.hpp DESTINATION ${header_root})
install(FILES graph/graph.hpp graph/weight.hpp DESTINATION ${header_root}/graph)
install(FILES search/budget.hpp search/statistics.hpp DESTINATION ${header_root}/search)
install(FILES problem/contradiction.hpp DESTINATION ${header_root}/problem)

set(package_root ${CMAKE_INSTALL_LIBDIR}/cmake/mwis)
install(EXPORT mwis NAMESPACE mwis:: FILE mwisConfig.cmake DESTINATION ${package_root})
write_basic_package_version_file(mwisConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mwisConfigVersion.cmake DESTINATION ${package_root})
