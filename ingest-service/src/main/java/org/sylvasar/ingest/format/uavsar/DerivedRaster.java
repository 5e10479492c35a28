package org.sylvasar.ingest.format.uavsar;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.BiConsumer;
import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.ingest.files.Entry;
import org.sylvasar.ingest.raster.Size;

/** A float32 raster that ingest computes, row by row, into its scratch space. */
final class DerivedRaster {
    private DerivedRaster() {}

    /** {@code rows} fills the row of the given number. */
    static RasterSource write(Entry origin, String quantity, Size size, BiConsumer<Integer, float[]> rows) {
        Entry file = origin.workspace().derived(origin.name() + "." + quantity + ".bin");
        float[] values = new float[size.cols()];
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (OutputStream out = Files.newOutputStream(file.path())) {
            for (int row = 0; row < size.rows(); row++) {
                rows.accept(row, values);
                bytes.asFloatBuffer().put(values);
                out.write(bytes.array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the scratch folder", e);
        }
        return RasterSource.Raw.float32(file.key(), size.cols(), false);
    }
}
