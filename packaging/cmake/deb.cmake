# The Debian package, which `./run package` makes.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME gouache)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# The maintainer is whoever signed the newest entry of the changelog.
file(STRINGS ${PROJECT_SOURCE_DIR}/packaging/deb/changelog signature REGEX "^ -- " LIMIT_COUNT 1 ENCODING UTF-8)
string(REGEX REPLACE "^ -- (.*>).*" "\\1" CPACK_PACKAGE_CONTACT "${signature}")

set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor that turns photographs into paintings")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Gouache makes paintings, cartoons and vector art from photographs and clips,
in oil, watercolour and ink, and with five more methods. Masks say where
detail stays, and a look is the same in the preview and at print size.

This package holds the editor, the command line gouache-cli, and gouache-farm,
which splits a long render into jobs.")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and data are loaded while running, so dpkg-shlibdeps cannot see them. The SVG plug-in draws the icons.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS opencv-data qt6-image-formats-plugins qt6-qpa-plugins
    "qt6-svg-plugins | libqt6svg6 (<< 6.7.2-5~)" qt6-translations-l10n)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk | fonts-ipafont-gothic, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, parallel")

include(CPack)
