package org.sylvasar.sar.covariance;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.raster.Region;
import org.sylvasar.sar.matrix.Lanes;
import org.sylvasar.sar.matrix.MatrixPlanes;

/**
 * The one owner of block overlap: it slides a window's rows down a block, and reads each input row once. Only those rows
 * are held, so they stay in the processor's cache. The window is cut at the image's edge.
 */
final class WindowRows {
    private final MatrixRows source;
    private final Window window;
    private final int step;
    private final MatrixPlanes[] matrices;
    private final float[][] valid;
    private Region input = new Region(0, 0, 0, 0);
    private int margin;

    WindowRows(MatrixRows source, Window window, int step) {
        this.source = source;
        this.window = window;
        this.step = step;
        matrices = new MatrixPlanes[window.rows()];
        Arrays.setAll(matrices, _ -> new MatrixPlanes(source.dimension(), MatrixRows.LONGEST_RUN));
        valid = Lanes.planes(window.rows(), MatrixRows.LONGEST_RUN);
    }

    /** Calls back for each run of output pixels, while the rows under its windows are held. */
    void slide(Region block, Consumer<Region> atRun) {
        int longest = Math.max(1, Run.LONGEST / step);
        for (int left = block.left(); left < block.right(); left += longest) {
            int length = Math.min(longest, block.right() - left);
            int unread = 0;
            for (int row = block.top(); row < block.bottom(); row++) {
                Region reach = new Region(
                        row * step - window.above(), left * step - window.left(), window.rows(), span(length) + window.cols() - 1);
                input = reach.intersect(source.image());
                margin = input.left() - reach.left();
                for (int line = Math.max(unread, input.top()); line < input.bottom(); line++) {
                    source.read(new Region(line, input.left(), 1, input.cols()), matrices(line), valid(line));
                }
                unread = input.bottom();
                atRun.accept(new Region(row, left, 1, length));
            }
        }
    }

    /** The input columns from the first centre of a run to its last. */
    int span(int length) {
        return (length - 1) * step + 1;
    }

    /** What is held. Index 0 of each plane is its left column. */
    Region input() {
        return input;
    }

    /** How many columns of the first window lie left of the image. */
    int margin() {
        return margin;
    }

    MatrixPlanes matrices(int row) {
        return matrices[row % matrices.length];
    }

    float[] valid(int row) {
        return valid[row % valid.length];
    }
}
