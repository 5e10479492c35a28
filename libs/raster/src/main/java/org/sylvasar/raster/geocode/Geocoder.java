package org.sylvasar.raster.geocode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.parameters.GeocodeParameters;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.BlockKernel;
import org.sylvasar.raster.block.Blocks;
import org.sylvasar.raster.cog.CogWriter;
import org.sylvasar.raster.cog.LayerStream;
import org.sylvasar.raster.map.Footprint;
import org.sylvasar.raster.map.LocalProjection;
import org.sylvasar.raster.map.Projection;
import org.sylvasar.raster.map.Projection.Point;

/**
 * Puts layers that were estimated on a scene's pixels onto a map. The map depends only on the scene and the settings, so
 * all products of a scene share it. Each block of the map is filled from the patches of the image that reach into it.
 */
public final class Geocoder {
    /** A map pixel of this many of the image's takes their mean. Below it, bilinear interpolation uses them all. */
    private static final double MEAN_FROM_PIXELS = 4;

    /** The part of the work that estimation is taken to be, for showing progress. */
    private static final double ESTIMATION = 0.5;

    private final Places places;
    private final int step;
    private final Region image;
    private final Supplier<LocalProjection> projections;
    private final Patches patches;
    private final GeocodeParameters settings;
    private final int epsg;

    private Geocoder(Scene scene, int step, Places places, GeocodeParameters settings, Point centre) {
        this.places = places;
        this.step = step;
        this.settings = settings;
        epsg = Objects.requireNonNullElse(
                settings.epsg(),
                scene.geolocation() instanceof MapGrid own ? own.epsg() : TargetGrid.localEpsg(centre));
        projections = () -> new LocalProjection(epsg, centre.x());
        if (!Double.isFinite(projections.get().apply(centre.x(), centre.y()).x())) {
            throw new InvalidInputException("geocode", "EPSG:" + epsg + " does not reach the place of this scene");
        }
        image = Grid.of(scene).every(step).whole();
        patches = new Patches(image, step, places, projections);
    }

    /** Whether the settings ask for another grid than the scene's own. An unknown EPSG code is refused. */
    public static boolean applies(Scene scene, GeocodeParameters settings) {
        Integer epsg = settings.epsg();
        if (epsg != null) {
            Projection.of(epsg);
        }
        return settings.enabled()
                && scene.geolocation() != null
                && !(scene.geolocation() instanceof MapGrid own
                        && (epsg == null || epsg == own.epsg())
                        && settings.spacing() == null);
    }

    /** For layers on every {@code step}-th pixel. Empty when their places cover no area. */
    public static Optional<Geocoder> of(Scene scene, int step, Places places, GeocodeParameters settings) {
        return places.footprint(scene.rows(), scene.cols())
                .map(Footprint::centre)
                .map(centre -> new Geocoder(scene, step, places, settings, centre))
                .filter(geocoder -> geocoder.patches.pixelArea() > 0);
    }

    public Grid grid() {
        return TargetGrid.covering(patches.extent(), epsg, spacing(), (long) image.rows() * image.cols());
    }

    /** The area of a typical estimated pixel, in pixels of the map. */
    public double mapPixelsPerPixel() {
        return patches.pixelArea() / (spacing() * spacing());
    }

    private double spacing() {
        return Objects.requireNonNullElse(settings.spacing(), TargetGrid.roundSpacing(patches.pixelArea()));
    }

    /** Computes the layers on the image's pixels, and writes each one's file on {@link #grid()} into {@code folder}. */
    public Map<Layer, CogWriter.Written> write(
            Path folder, List<Layer> layers, Supplier<? extends BlockKernel> kernels, DoubleConsumer progress) {
        Grid grid = grid();
        try (ImageLayers estimates = new ImageLayers(folder, layers)) {
            estimates.compute(image, kernels, done -> progress.accept(ESTIMATION * done));
            return LayerStream.write(
                    folder,
                    grid,
                    layers,
                    () -> new Warp(estimates, layers, grid),
                    done -> progress.accept(ESTIMATION + (1 - ESTIMATION) * done));
        }
    }

    private final class Warp implements BlockKernel {
        private final ImageLayers estimates;
        private final MapGrid map;
        private final boolean[] smooth;
        private final @Nullable Means means;
        private final LocalProjection projection = projections.get();
        private final Hits hits = new Hits();
        private final float[] values = new float[Patches.PIXELS];

        Warp(ImageLayers estimates, List<Layer> layers, Grid grid) {
            this.estimates = estimates;
            map = Objects.requireNonNull(grid.map());
            boolean smoothing = settings.resampling() == GeocodeParameters.Resampling.SMOOTH;
            smooth = new boolean[layers.size()];
            for (int i = 0; i < smooth.length; i++) {
                smooth[i] = smoothing && layers.get(i).kind() == Layer.Kind.QUANTITY;
            }
            means = smoothing && map.xPerCol() * map.xPerCol() >= MEAN_FROM_PIXELS * patches.pixelArea()
                    ? new Means(
                            layers.size(),
                            Blocks.of(grid.rows(), grid.cols()).getFirst().pixels())
                    : null;
        }

        @Override
        public void compute(Region block, float[][] planes) {
            for (float[] plane : planes) {
                Arrays.fill(plane, Float.NaN);
            }
            Extent wanted = new Extent(
                    map.x(block.left(), 0), map.y(0, block.bottom()), map.x(block.right(), 0), map.y(0, block.top()));
            patches.forEachMeeting(wanted, patch -> paint(patch, block, planes));
            for (int i = 0; means != null && i < planes.length; i++) {
                means.moveTo(i, planes[i]);
            }
        }

        private void paint(Region patch, Region block, float[][] planes) {
            Mesh mesh = new Mesh(patch, step, places, projection);
            Hits.toPixels(mesh, map);
            hits.find(mesh, block);
            if (means != null) {
                means.aim(mesh, patch, block);
            } else if (hits.count == 0) {
                return;
            }
            for (int i = 0; i < planes.length; i++) {
                estimates.read(i, patch, values);
                if (smooth[i]) {
                    hits.bilinear(values, patch, planes[i]);
                } else {
                    hits.nearest(values, patch.cols(), planes[i]);
                }
                if (smooth[i] && means != null) {
                    means.add(i, values);
                }
            }
        }
    }
}
