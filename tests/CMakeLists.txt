find_package(GTest REQUIRED)

# One executable for each folder of engine/, so that a change rebuilds only its own tests.
file(GLOB support CONFIGURE_DEPENDS engine/support/*.cpp)
add_library(test_support STATIC ${support})
compile_by_folder(test_support)
# Brute force takes most of the tests' time, and is not what they check.
target_compile_options(test_support PRIVATE -O2 -fno-sanitize=all)
target_include_directories(test_support PUBLIC engine)
target_link_libraries(test_support PUBLIC mwis GTest::gtest_main)

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/engine engine/*)
list(REMOVE_ITEM folders support)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS engine/${folder}/*.cpp)
  add_executable(${folder}_test ${sources})
  compile_by_folder(${folder}_test)
  target_link_libraries(${folder}_test PRIVATE test_support)
  target_compile_options(${folder}_test PRIVATE -O1)
  add_test(NAME ${folder} COMMAND ${folder}_test)
endforeach()
