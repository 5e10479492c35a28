package org.sylvasar.sar.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.scene.MatrixKind;
import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.contracts.scene.Samples;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.contracts.scene.Track;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Rasters;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.input.InputFiles;

/**
 * Opens a scene's rasters as matrices in any basis, whatever form they were delivered in, with the channel corrections
 * applied. Each supplier that it returns gives every thread rows of its own. Closing it closes all that it opened.
 */
public final class SceneMatrices implements AutoCloseable {
    private final Scene scene;
    private final InputFiles files;
    private final Region image;
    private final List<RasterReader> opened = new ArrayList<>();

    public SceneMatrices(Scene scene, InputFiles files) {
        this.scene = scene;
        this.files = files;
        image = Region.whole(scene.rows(), scene.cols());
    }

    /** The n × n matrices of one track; for T6, those of its reference image. */
    public Supplier<MatrixRows> ofTrack(Track track, Basis basis) {
        return switch (track.samples()) {
            case Samples.Channels _ -> ofImages(List.of(track), basis);
            case Samples.Matrix matrix -> ofElements(firstImage(matrix), StoredBasis.change(track, basis), 1);
        };
    }

    /**
     * The 2n × 2n matrices of the reference's vector stacked over the secondary's, with the flat earth removed. The block
     * above the diagonal is Ω = k₁·k₂ᴴ.
     */
    public Supplier<MatrixRows> ofPair(Track secondary, Basis basis) {
        Supplier<MatrixRows> pair = secondary.samples() instanceof Samples.Matrix matrix && matrix.holdsPair()
                ? ofElements(matrix.elements(), ComplexMatrices.twice(StoredBasis.change(secondary, basis)), 2)
                : ofImages(List.of(scene.reference(), secondary), basis);
        RasterSource flatEarthRad = secondary.baseline().flatEarthRad();
        if (flatEarthRad == null) {
            return pair;
        }
        // The secondary is to lose this phase, and enters the interferogram conjugated.
        RasterReader negated = open(new RasterSource.Scaled(flatEarthRad, -1));
        return () -> new PhaseRemoval(pair.get(), negated::read);
    }

    /** Any other raster of the scene, to be closed with the rest. */
    public RasterReader open(RasterSource source) {
        RasterReader reader = Rasters.open(source, files);
        opened.add(reader);
        return reader;
    }

    private Supplier<MatrixRows> ofImages(List<Track> tracks, Basis basis) {
        List<ChannelRows.Image> images = new ArrayList<>();
        for (Track track : tracks) {
            if (!(track.samples() instanceof Samples.Channels samples)) {
                throw new InvalidInputException(
                        "acquisitions",
                        "a pair needs complex images or one T6 folder: other matrices have lost the phase");
            }
            List<RasterReader> channels = samples.polarisations().stream()
                    .map(samples.channels()::get)
                    .map(this::open)
                    .toList();
            images.add(new ChannelRows.Image(channels, StoredBasis.change(track, basis)));
        }
        return () -> new ChannelRows(image, images);
    }

    private Supplier<MatrixRows> ofElements(List<RasterSource> elements, ZMatrixRMaj change, int images) {
        List<RasterReader> readers = elements.stream().map(this::open).toList();
        return () -> new StoredMatrixRows(image, readers, change, images);
    }

    private static List<RasterSource> firstImage(Samples.Matrix matrix) {
        if (!matrix.holdsPair()) {
            return matrix.elements();
        }
        List<String> names = matrix.kind().elements();
        return MatrixKind.T3.elements().stream()
                .map(name -> matrix.elements().get(names.indexOf(name)))
                .toList();
    }

    @Override
    public void close() {
        opened.forEach(RasterReader::close);
    }
}
