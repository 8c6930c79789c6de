find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(GIF 5.1 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

set(CMAKE_AUTOMOC ON)
file(GLOB sources CONFIGURE_DEPENDS */*.cpp */*.h)
add_library(switchplane_app STATIC ${sources})
target_link_libraries(switchplane_app PUBLIC switchplane_core Qt6::Widgets Qt6::Svg QCustomPlotQt6::QCustomPlotQt6
                                             nlohmann_json::nlohmann_json PRIVATE CLI11::CLI11 GIF::GIF)
target_compile_definitions(switchplane_app PUBLIC SWITCHPLANE_VERSION="${PROJECT_VERSION}")
compile_by_folder(switchplane_app ${sources})
# The time goes into the core and into Qt, not into the code between them, except for three inner loops.
target_compile_options(switchplane_app PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
set_source_files_properties(paint/free_space.cpp paint/line_raster.cpp paint/sketch.cpp PROPERTIES
                            SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O2>)

file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg
     ${PROJECT_SOURCE_DIR}/resources/templates/*.eqs)
qt_add_resources(switchplane_app files PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${files})

find_program(LRELEASE NAMES lrelease lrelease-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(catalogue ${PROJECT_SOURCE_DIR}/resources/i18n/switchplane_zh_CN.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/switchplane_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} COMMAND ${LRELEASE} -silent ${catalogue} -qm ${compiled} DEPENDS ${catalogue})
qt_add_resources(switchplane_app translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_executable(switchplane main.cpp)
target_link_libraries(switchplane PRIVATE switchplane_app)
