include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS switchplane)
install(FILES switchplane.desktop DESTINATION ${data}/applications)
install(FILES switchplane.xml DESTINATION ${data}/mime/packages)
install(FILES ../icons/switchplane.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME switchplane)
install(FILES switchplane.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/switchplane)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/switchplane)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(config ${CMAKE_INSTALL_LIBDIR}/cmake/Switchplane)
install(TARGETS switchplane_core EXPORT SwitchplaneTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/core/api/switchplane.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/switchplane)
install(EXPORT SwitchplaneTargets NAMESPACE Switchplane:: DESTINATION ${config})
write_basic_package_version_file(SwitchplaneConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES SwitchplaneConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/SwitchplaneConfigVersion.cmake DESTINATION ${config})

# The .deb holds the program alone, so that it needs no development packages.
set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Switchplane;program;/")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_CONTACT "The Switchplane maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Draws orbits, sliding segments and pseudo-equilibria of typed equations,
follows them as parameters change, and exports figures.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, \
fonts-dejavu-core, fonts-liberation2 | fonts-liberation, fonts-wqy-microhei")
include(CPack)
