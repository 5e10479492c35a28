package org.sylvasar.ingest.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.ingest.Fixtures;
import org.sylvasar.ingest.Ingested;
import org.sylvasar.ingest.Mutations;

class EnviTest {
    @TempDir
    Path temporary;

    private Path speckle(ByteOrder stored, ByteOrder stated, String moreKeys) {
        Fixtures.write(temporary.resolve("vv.hdr"), Fixtures.enviHeader(4, 6, 6, stated) + moreKeys);
        Random random = new Random(1);
        double[] parts = DoubleStream.concat(
                        DoubleStream.of(0, 7),
                        DoubleStream.generate(random::nextGaussian).limit(46))
                .toArray();
        return Fixtures.write(temporary.resolve("vv.img"), Fixtures.floats(stored, parts));
    }

    private Path speckle(String moreKeys) {
        return speckle(ByteOrder.BIG_ENDIAN, ByteOrder.BIG_ENDIAN, moreKeys);
    }

    @Test
    void bigEndianSampleWithAZeroPartIsValidThoughZeroIsDeclaredNoData() {
        assertThat(Ingested.read(speckle("data ignore value = 0\n"), temporary).sample(0, Polarisation.VV, 0, 0))
                .containsExactly(0f, 7f);
    }

    @Test
    void headerThatStatesTheWrongByteOrderIsCaught() {
        Ingested.assertRefused(speckle(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN, ""), temporary)
                .hasMessageContainingAll("vv.img: has the wrong byte order", "byte order = 1");
    }

    @Test
    void mapInfoCountsItsReferencePixelFromOne() {
        Path file = speckle(
                "map info = {UTM, 2, 3, 500010, 7000000,\n 10, 10, 35, South, WGS-84, units=Meters}\nunknown key = 1\n");

        assertThat(Ingested.read(file, temporary).scene().geolocation())
                .isEqualTo(MapGrid.northUp(32735, 500_000, 7_000_020, 10));
    }

    @Test
    void noBreakSpaceDoesNotHideAKey() {
        Path file = speckle("map\u00A0info = {UTM, 1, 1, 500000, 7000000, 10, 10, 35, North}\n");

        assertThat(Ingested.read(file, temporary).scene().geolocation()).isInstanceOf(MapGrid.class);
    }

    @Test
    void sizeBeyondTheLimitIsRefusedAtOnce() {
        Ingested.assertRefused(speckle("lines = 2000001\n"), temporary)
                .hasMessageContaining("the limit is 1 to 2000000");
        Ingested.assertRefused(speckle("bands = 1025\n"), temporary).hasMessageContaining("the limit is 1 to 1024");
        Ingested.assertRefused(speckle(";".repeat(1 << 20)), temporary)
                .hasMessageContaining("the limit for such a file is 1048576");
    }

    @Test
    void damagedHeaderEndsInAResultOrARefusal() {
        Path file =
                speckle("map info = {UTM, 1, 1, 500000, 7000000, 10, 10, 35, North, WGS-84}\ndata gain values = {2}\n");

        Mutations.assertSurvived(
                temporary.resolve("vv.hdr"),
                150,
                () -> Ingested.read(file, temporary).sample(0, Polarisation.VV, 0, 0));
    }
}
