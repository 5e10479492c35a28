package org.sylvasar.raster.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sylvasar.raster.Region;

class BlocksTest {

    @Property(seed = "7", tries = 100)
    void blocksCoverAnImageOnce(
            @ForAll @IntRange(min = 1, max = 3000) int rows, @ForAll @IntRange(min = 1, max = 30_000) int cols) {
        List<Region> blocks = Blocks.of(rows, cols);
        assertThat(blocks.stream().mapToLong(Region::pixels).sum()).isEqualTo((long) rows * cols);
        assertThat(blocks)
                .doesNotHaveDuplicates()
                .allMatch(block -> block.top() % Blocks.ROWS == 0 && block.left() % Blocks.COLS == 0)
                .allMatch(block -> block.bottom() <= rows && block.right() <= cols);
    }

    @Test
    void manyCoresDoNotOutgrowASmallHeap() {
        int pixels = Blocks.ROWS * Blocks.COLS;
        System.setProperty(Parallel.THREADS_PROPERTY, "64");
        try {
            assertThat(BlockStream.threadsThatFit(32, pixels, 512L << 20)).isBetween(2, 6);
            assertThat(BlockStream.threadsThatFit(32, pixels, 16L << 20)).isEqualTo(1);
            assertThat(BlockStream.threadsThatFit(32, pixels, 64L << 30)).isEqualTo(64);
        } finally {
            System.clearProperty(Parallel.THREADS_PROPERTY);
        }
    }
}
