# What is installed beside the program, and the Debian package of it all: cpack, in the build folder.

set(packaging ${CMAKE_CURRENT_LIST_DIR})
set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${packaging}/steradian.desktop DESTINATION ${data}/applications)
install(FILES ${packaging}/steradian.xml DESTINATION ${data}/mime/packages)
install(FILES ${resources}/icons/steradian.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ${resources}/examples ${resources}/lessons DESTINATION ${data}/steradian)
install(DIRECTORY ${resources}/docs/ DESTINATION ${data}/doc/steradian PATTERN make EXCLUDE PATTERN *.py EXCLUDE)
install(FILES ${packaging}/copyright DESTINATION ${data}/doc/steradian)

set(manual_page ${CMAKE_CURRENT_BINARY_DIR}/steradian.1.gz)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${packaging}/steradian.1)
file(ARCHIVE_CREATE OUTPUT ${manual_page} PATHS ${packaging}/steradian.1 FORMAT raw COMPRESSION GZip)
install(FILES ${manual_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# dpkg-shlibdeps finds the libraries, but not what Qt loads at run time.
file(STRINGS ${packaging}/debian-packages.txt run_time_packages REGEX "^run ")
list(TRANSFORM run_time_packages REPLACE "^run " "")
list(APPEND run_time_packages ${python_dependencies})
list(JOIN run_time_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME steradian)
set(CPACK_PACKAGE_CONTACT "The Steradian developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Drag cones, polygons and curves on a sphere, and read their solid angles
as they change. The C++ library that computes them is included.")
include(CPack)
