find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(TBB REQUIRED)
find_path(FLINT_INCLUDE_DIR flint/fmpz_mpoly_factor.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

# The shipped models become string literals, so the program needs no files beside it.
set(model_folder ${PROJECT_SOURCE_DIR}/resources/models)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${model_folder}/gallery.txt)
file(STRINGS ${model_folder}/gallery.txt topics REGEX ":" ENCODING UTF-8)
foreach(line IN LISTS topics)
    string(REGEX REPLACE ":.*" "" topic "${line}")
    string(REGEX REPLACE ".*:" "" names "${line}")
    separate_arguments(names NATIVE_COMMAND "${names}")
    foreach(name IN LISTS names)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${model_folder}/${name}.eqs)
        file(READ ${model_folder}/${name}.eqs text)
        string(APPEND SHIPPED_MODELS "\n{\"${name}\", R\"eqs(${text})eqs\", \"${topic}\"},")
    endforeach()
endforeach()
configure_file(model/shipped.cpp.in shipped.cpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(switchplane_core STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/shipped.cpp)
set_target_properties(switchplane_core PROPERTIES EXPORT_NAME core)
target_include_directories(switchplane_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(switchplane_core PUBLIC fmt::fmt PRIVATE hwy::hwy Iconv::Iconv TBB::tbb
                      $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:CLI11::CLI11>
                      $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_include_directories(switchplane_core SYSTEM PRIVATE ${FLINT_INCLUDE_DIR} ${GLPK_INCLUDE_DIR})
target_link_libraries(switchplane_core PRIVATE ${FLINT_LIBRARY} ${GMP_LIBRARY} ${GLPK_LIBRARY})
# CLI11 has no version in its namespace, so the linker would mix ours with the copy in a user's program.
target_compile_definitions(switchplane_core PUBLIC $<BUILD_INTERFACE:CLI=switchplane_cli>)

# Files that include a large library stay apart, so that an edit beside them does not compile it again.
set(apart arguments arrangement cancel definite dormand_prince integer_polynomial lane_kernel linear parallel rational root rosenbrock
          small_elimination sparse symbolic_step tape_interval variation)
list(JOIN apart "|" apart)
list(FILTER sources EXCLUDE REGEX "/(${apart})\\.cpp$")
compile_by_folder(switchplane_core ${sources})
# GCC vectorises the short rows of a collocation only at -O3.
set_source_files_properties(numeric/small_elimination.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-O3>)
