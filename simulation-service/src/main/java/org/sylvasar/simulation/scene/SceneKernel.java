package org.sylvasar.simulation.scene;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.BlockKernel;
import org.sylvasar.raster.cog.CogWriter;
import org.sylvasar.raster.cog.PlainTiff;
import org.sylvasar.simulation.scene.echo.Echoes;
import org.sylvasar.simulation.scene.land.Land;
import org.sylvasar.simulation.scene.land.Patch;

/** Makes a block of a scene tile by tile: its truth goes into the layers, and its images into the delivery. */
final class SceneKernel implements BlockKernel {
    private final List<Truth> truths;
    private final Land land;
    private final Echoes echoes;
    private final DeliveryFolder delivery;
    private final LongAdder hidden;
    private final Patch patch = new Patch();
    private final float[] plane = new float[Patch.MOST_PIXELS];
    private final ByteBuffer buffer = PlainTiff.buffer();

    /** {@code hidden} counts the pixels in layover or shadow. */
    SceneKernel(List<Truth> truths, Land land, Echoes echoes, DeliveryFolder delivery, LongAdder hidden) {
        this.truths = truths;
        this.land = land;
        this.echoes = echoes;
        this.delivery = delivery;
        this.hidden = hidden;
    }

    @Override
    public void compute(Region block, float[][] planes) {
        for (int top = block.top(); top < block.bottom(); top += CogWriter.TILE) {
            for (int left = block.left(); left < block.right(); left += CogWriter.TILE) {
                Region tile = new Region(top, left, CogWriter.TILE, CogWriter.TILE).intersect(block);
                land.fill(tile, patch);
                hidden.add(echoes.draw(tile, patch));
                delivery.write(tile, patch, echoes, plane, buffer);
                for (int layer = 0; layer < planes.length; layer++) {
                    copy(truths.get(layer), tile, block, planes[layer]);
                }
            }
        }
    }

    private void copy(Truth truth, Region tile, Region block, float[] layer) {
        for (int row = tile.top(), pixel = 0; row < tile.bottom(); row++) {
            int start = block.index(row, tile.left());
            for (int col = 0; col < tile.cols(); col++) {
                layer[start + col] = truth.at(patch, pixel++);
            }
        }
    }
}
