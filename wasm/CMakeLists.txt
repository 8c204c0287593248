file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${sources})
compile_by_folder(engine)
target_link_libraries(engine PRIVATE mwis)
# A page downloads the module before it can solve, so code that is never hot is compiled for size.
set(cold bindings/errors.cpp bindings/explore.cpp bindings/generate.cpp bindings/options.cpp
  bindings/score.cpp bindings/solver.cpp bindings/write.cpp)
set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Os)
# Node runs this same module when it is given the binary; naming node in ENVIRONMENT breaks that.
target_link_options(engine PRIVATE
  -msimd128 -fwasm-exceptions -lembind
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB)
# Later versions renamed the first setting, and made the second the default and then deprecated it.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  target_link_options(engine PRIVATE -sTOTAL_STACK=4MB)
else()
  target_link_options(engine PRIVATE -sSTACK_SIZE=4MB)
endif()
if(EMSCRIPTEN_VERSION VERSION_LESS 4.0.0)
  target_link_options(engine PRIVATE -sWASM_BIGINT)
else()
  # Earlier versions export these unasked. The test for leaks reads them.
  target_link_options(engine PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8,count_emval_handles)
endif()
# A solve starts in unoptimised code while the runtime optimises its hot functions one by one, and
# that takes longest for large functions. So the linker must not merge them with their one caller.
target_link_options(engine PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
