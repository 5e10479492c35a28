package org.sylvasar.contracts.scene;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one value per pixel comes from. It points into the delivered files, so that ingest copies no pixels. File names
 * are relative to the delivery, with forward slashes.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = RasterSource.Constant.class, name = "constant"),
    @JsonSubTypes.Type(value = RasterSource.Raw.class, name = "raw"),
    @JsonSubTypes.Type(value = RasterSource.Tiff.class, name = "tiff"),
    @JsonSubTypes.Type(value = RasterSource.Scaled.class, name = "scaled")
})
public sealed interface RasterSource {

    Stream<String> files();

    /** The same number everywhere. */
    record Constant(double value) implements RasterSource {
        @Override
        public Stream<String> files() {
            return Stream.empty();
        }
    }

    /** Uncompressed samples: pixel (row, col) starts at byte offset + row·rowStride + col·colStride. */
    record Raw(
            String file,
            SampleType sampleType,
            boolean complex,
            boolean bigEndian,
            long offset,
            long rowStride,
            int colStride,
            @Nullable Double noData)
            implements RasterSource {

        /** A headerless little-endian float32 file of one band. */
        public static Raw float32(String file, int cols, boolean complex) {
            int bytes = Float.BYTES * (complex ? 2 : 1);
            return new Raw(file, SampleType.FLOAT32, complex, false, 0, (long) cols * bytes, bytes, null);
        }

        @Override
        public Stream<String> files() {
            return Stream.of(file);
        }
    }

    /** One band, counted from 0, of a TIFF's full-resolution image. */
    record Tiff(String file, int band) implements RasterSource {
        @Override
        public Stream<String> files() {
            return Stream.of(file);
        }
    }

    /** Another source times a factor, such as degrees to radians. */
    record Scaled(RasterSource source, double factor) implements RasterSource {
        @Override
        public Stream<String> files() {
            return source.files();
        }
    }
}
