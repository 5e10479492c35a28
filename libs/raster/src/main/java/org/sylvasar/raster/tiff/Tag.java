package org.sylvasar.raster.tiff;

/** The TIFF, GeoTIFF and GDAL tags that reading needs. */
enum Tag {
    SUBFILE_TYPE(254),
    WIDTH(256),
    LENGTH(257),
    BITS_PER_SAMPLE(258),
    COMPRESSION(259),
    PHOTOMETRIC(262),
    FILL_ORDER(266),
    STRIP_OFFSETS(273),
    SAMPLES_PER_PIXEL(277),
    ROWS_PER_STRIP(278),
    STRIP_BYTE_COUNTS(279),
    PLANAR_CONFIGURATION(284),
    PREDICTOR(317),
    TILE_WIDTH(322),
    TILE_LENGTH(323),
    TILE_OFFSETS(324),
    TILE_BYTE_COUNTS(325),
    SAMPLE_FORMAT(339),
    PIXEL_SCALE(33550),
    TIE_POINTS(33922),
    TRANSFORMATION(34264),
    GEO_KEYS(34735),
    GDAL_METADATA(42112),
    GDAL_NO_DATA(42113),
    LERC_PARAMETERS(50674);

    final int code;

    Tag(int code) {
        this.code = code;
    }
}
