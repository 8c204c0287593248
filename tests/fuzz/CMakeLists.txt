# A project of its own, because libFuzzer needs Clang and the readers need its instrumentation.
cmake_minimum_required(VERSION 3.20)
project(mwis_fuzz LANGUAGES CXX)

set(engine ${CMAKE_CURRENT_SOURCE_DIR}/../../engine)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${engine}/formats/*.cpp ${engine}/graph/*.cpp)
add_executable(read_fuzzer read_fuzzer.cpp ${sources})
target_include_directories(read_fuzzer PRIVATE ${engine})
target_compile_features(read_fuzzer PRIVATE cxx_std_20)
target_compile_definitions(read_fuzzer PRIVATE _GLIBCXX_ASSERTIONS)

set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(read_fuzzer PRIVATE -O1 -gline-tables-only ${sanitizers})
target_link_options(read_fuzzer PRIVATE ${sanitizers})
