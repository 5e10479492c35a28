package org.sylvasar.sar.covariance;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.lanes.Lanes;
import org.sylvasar.sar.matrix.MatrixPlanes;

/**
 * The one owner of block overlap: it slides a window's rows down a block, and reads each input row once. Only those rows
 * are held, so they stay in the processor's cache. What lies outside the image reads as invalid, which cuts the window.
 *
 * <p>Index 0 of every plane is the left edge of the run's first window.
 */
final class WindowRows {
    private final MatrixRows source;
    private final Window window;
    private final int step;
    private final MatrixPlanes[] matrices;
    private final float[][] valid;
    private int top;
    private int centres;

    WindowRows(MatrixRows source, Window window, int step) {
        this.source = source;
        this.window = window;
        this.step = step;
        matrices = new MatrixPlanes[window.rows()];
        Arrays.setAll(matrices, _ -> new MatrixPlanes(source.dimension(), MatrixRows.LONGEST_RUN));
        valid = Lanes.planes(window.rows(), MatrixRows.LONGEST_RUN);
    }

    /**
     * For each run of the block, lets {@code filter} fill it at every input column while the rows under its windows are
     * held, then keeps every step-th pixel and hands it on.
     */
    void slide(Region block, Run run, Runnable filter, Consumer<Run> consumer) {
        int longest = Math.max(1, Run.LONGEST / step);
        for (int left = block.left(); left < block.right(); left += longest) {
            int length = Math.min(longest, block.right() - left);
            centres = (length - 1) * step + 1;
            int unread = Integer.MIN_VALUE;
            for (int row = block.top(); row < block.bottom(); row++) {
                top = row * step - window.above();
                for (int line = Math.max(unread, top); line < top + window.rows(); line++) {
                    load(new Region(line, left * step - window.left(), 1, width()));
                }
                unread = top + window.rows();
                filter.run();
                run.settle(new Region(row, left, 1, length), step);
                consumer.accept(run);
            }
        }
    }

    private void load(Region line) {
        MatrixPlanes planes = matrices(line.top() - top);
        float[] usable = valid(line.top() - top);
        Region inside = line.intersect(source.image());
        if (inside.pixels() > 0) {
            source.read(inside, planes, usable);
        }
        if (inside.pixels() < line.cols()) {
            int margin = inside.left() - line.left();
            pad(usable, margin, inside.pixels());
            for (int k = 0; k < planes.planeCount(); k++) {
                pad(planes.plane(k), margin, inside.pixels());
            }
        }
    }

    private void pad(float[] plane, int margin, int read) {
        System.arraycopy(plane, 0, plane, margin, read);
        Arrays.fill(plane, 0, margin, 0);
        Arrays.fill(plane, margin + read, width(), 0);
    }

    /** The input columns from the run's first pixel to its last. */
    int centres() {
        return centres;
    }

    /** The input columns under all the run's windows. */
    int width() {
        return centres + window.cols() - 1;
    }

    /** Of the window's {@code row}-th row. */
    MatrixPlanes matrices(int row) {
        return matrices[Math.floorMod(top + row, matrices.length)];
    }

    float[] valid(int row) {
        return valid[Math.floorMod(top + row, valid.length)];
    }
}
