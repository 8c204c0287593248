cmake_minimum_required(VERSION 3.20)
project(mwis VERSION 1.0.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

option(MWIS_TESTS "Build the GoogleTest suite" OFF)
option(MWIS_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

# Without contraction, floating point gives the same clusters and counts on every machine.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  # The runtime unrolls loops itself, and smaller code is optimised sooner.
  add_compile_options("SHELL:-mllvm -unroll-runtime=false")
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_compile_options(-msse4.2 -mpopcnt) # What WebAssembly's vector instructions need, too.
endif()
if(MWIS_SANITIZE)
  add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# The standard headers take longer to compile than most files, so a folder is compiled as one unit.
function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
  endforeach()
endfunction()

add_subdirectory(engine)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

add_executable(native_bench EXCLUDE_FROM_ALL tests/bench/native.cpp)
target_link_libraries(native_bench PRIVATE mwis)
if(MWIS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
