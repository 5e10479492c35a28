package org.sylvasar.ingest.raster;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sylvasar.ingest.Fixtures;
import org.sylvasar.ingest.Ingested;

class TiffLimitTest {
    private static final short LONG_FIELD = 4;

    @Test
    void stripThatWouldUnpackBeyondTheLimitIsRefusedUnread(@TempDir Path folder) {
        // 8192 x 8192 complex float32 samples in one Deflate strip of 8 bytes.
        Map<Integer, Integer> tags =
                new TreeMap<>(Map.of(256, 8192, 257, 8192, 258, 64, 259, 8, 273, 8, 277, 1, 279, 8, 339, 6));
        ByteBuffer tiff = ByteBuffer.allocate(256).put(new byte[] {'M', 'M', 0, 42});
        tiff.putInt(16).putLong(0).putShort((short) tags.size());
        tags.forEach((tag, value) ->
                tiff.putShort(tag.shortValue()).putShort(LONG_FIELD).putInt(1).putInt(value));

        Ingested.assertRefused(Fixtures.write(folder.resolve("vv.tif"), tiff.array()), folder)
                .hasMessageContaining("has blocks of 512 MiB, and the limit is 160 MiB");
    }
}
