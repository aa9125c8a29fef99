# Pictures and images. Each file is one member of the runtime's archive and nothing else there
# refers to it, so a program links only what it uses.

# These are plain data and portable C, so the host's copies serve for every target.
find_file(SALC_STB_IMAGE_WRITE stb_image_write.h PATHS /usr/include /usr/local/include
          PATH_SUFFIXES stb NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(SALC_HERSHEY_FONTS futural.jhf PATHS /usr/share /usr/local/share
          PATH_SUFFIXES hershey-fonts NO_CMAKE_FIND_ROOT_PATH REQUIRED)

configure_file(${SALC_STB_IMAGE_WRITE} stb_image_write.h COPYONLY)
file(READ ${SALC_HERSHEY_FONTS}/futural.jhf SANS_FONT)
file(READ ${SALC_HERSHEY_FONTS}/timesi.jhf ITALIC_FONT)
configure_file(FontData.h.in FontData.h @ONLY)
target_include_directories(salc_runtime SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

target_sources(salc_runtime PRIVATE
  Colours.cpp Document.cpp Draw.cpp Dump.cpp Glyphs.cpp Image.cpp Menus.cpp Pictures.cpp
  Pixels.cpp Png.cpp Raster.cpp Regions.cpp Screen.cpp Segments.cpp Svg.cpp Tiles.cpp Walk.cpp)

# gcc vectorises the raster loops only at -O3.
set_source_files_properties(Raster.cpp TARGET_DIRECTORY salc_runtime PROPERTIES COMPILE_OPTIONS -O3)
