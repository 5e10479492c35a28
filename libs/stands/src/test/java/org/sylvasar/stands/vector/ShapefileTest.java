package org.sylvasar.stands.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.InputFiles;

class ShapefileTest {
    @TempDir
    Path folder;

    /** One record of this shape type, which starts with the numbers 15 and 60. */
    private Features read(int type) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(144);
        file.putInt(0, 9994).putInt(24, 72).putInt(100, 1).putInt(104, 18);
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(108, type).putDouble(112, 15).putDouble(120, 60);
        Files.write(folder.resolve("s.shp"), file.array());
        return Features.read(InputFiles.in(folder).get("s.shp"), new Features.Hints(4326, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 11, 21})
    void aPointIsReadWithOrWithoutHeightAndMeasure(int type) throws IOException {
        assertThat(read(type).list().getFirst().geometry().toText()).isEqualTo("POINT (15 60)");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 31})
    void linesMultipointsAndMultipatchesAreRefused(int type) {
        assertThatThrownBy(() -> read(type))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("neither polygons nor single points");
    }
}
