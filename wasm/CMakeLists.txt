file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${sources})
target_link_libraries(engine PRIVATE mwis)
# Node runs this same module when it is given the binary; naming node in ENVIRONMENT breaks that.
target_link_options(engine PRIVATE
  -msimd128 -fwasm-exceptions --bind
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
  -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=4MB)
# A solve starts in unoptimised code while the runtime optimises its hot functions one by one, and
# that takes longest for large functions. So the linker must not merge them with their one caller.
target_link_options(engine PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
