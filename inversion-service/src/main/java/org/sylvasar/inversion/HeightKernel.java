package org.sylvasar.inversion;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.contracts.scene.Track;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.inversion.line.Line;
import org.sylvasar.raster.Layer;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.block.BlockKernel;
import org.sylvasar.sar.covariance.Basis;
import org.sylvasar.sar.covariance.Boxcar;
import org.sylvasar.sar.covariance.MatrixRows;
import org.sylvasar.sar.covariance.Run;
import org.sylvasar.sar.covariance.RunReader;
import org.sylvasar.sar.covariance.SceneMatrices;
import org.sylvasar.sar.forward.RandomVolume;
import org.sylvasar.sar.forward.Viewing;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.sar.matrix.MatrixPlanes;

/** The three stages of the RVoG inversion, pixel by pixel: line, ground, then height and extinction. */
record HeightKernel(Boxcar boxcar, List<RunReader> geometry, boolean kzIsLocal, boolean inverts, double looks)
        implements BlockKernel {
    static final List<Layer> LAYERS = List.of(
            Layer.quantity("height", "Forest height", "m"),
            Layer.quantity("height-sigma", "Standard deviation of the height", "m"),
            Layer.quantity("extinction", "Extinction", "dB/m"),
            Layer.angle("ground-phase", "Phase of the ground", "rad"),
            Layer.quantity("coherence", "Coherence of the volume channel", "1"),
            Layer.quality(List.of(Flag.NO_DATA)));

    static Supplier<HeightKernel> of(Scene scene, HeightStep.Choices choices, double looks, SceneMatrices rasters) {
        Track secondary = scene.secondaries().getFirst();
        Supplier<MatrixRows> pair =
                rasters.ofPair(secondary, Basis.fullest(secondary.samples().polarisations()));
        List<RasterReader> geometry = List.of(
                open(secondary.baseline().kzRadPerM(), rasters),
                open(scene.terrain().incidenceRad(), rasters),
                open(scene.terrain().rangeSlopeRad(), rasters));
        return () -> new HeightKernel(
                new Boxcar(pair.get(), choices.window(), choices.step()),
                geometry.stream().map(r -> new RunReader(r, choices.step())).toList(),
                secondary.baseline().kzIsLocal(),
                choices.method().equals("rvog"),
                looks);
    }

    private static RasterReader open(@Nullable RasterSource source, SceneMatrices rasters) {
        return rasters.open(Objects.requireNonNullElse(source, new RasterSource.Constant(0)));
    }

    @Override
    public void compute(Region block, float[][] planes) {
        boxcar.estimate(block, run -> {
            List<float[]> view = geometry.stream().map(reader -> reader.at(run)).toList();
            int first = block.index(run.pixels().top(), run.pixels().left());
            for (int i = 0; i < run.length(); i++) {
                Viewing sloped = Viewing.onSlope(view.get(0)[i], view.get(1)[i], view.get(2)[i]);
                Viewing viewing = kzIsLocal ? new Viewing(view.get(0)[i], sloped.pathPerHeight()) : sloped;
                double[] values = inverts ? invert(run, i, viewing) : new double[] {coherence(run.matrices(), i)};
                for (int k = 0; k < values.length; k++) {
                    planes[k][first + i] = (float) values[k];
                }
                planes[values.length][first + i] = Double.isNaN(values[0]) ? Flag.NO_DATA.mask() : 0;
            }
        });
    }

    private static double coherence(MatrixPlanes m, int i) {
        int n = m.dimension() / 2;
        return Math.hypot(m.re(0, n)[i], m.im(0, n)[i]) / Math.sqrt((double) m.re(0, 0)[i] * m.re(n, n)[i]);
    }

    private double[] invert(Run run, int i, Viewing viewing) {
        double sign = Math.signum(viewing.kzRadPerM());
        Line line = Line.fit(run.matrices(), i);
        double side = Math.signum(line.offset()) * sign;
        Complex ground = line.crossing(side);
        Complex volume = line.end(-side).times(ground.conjugate());
        Complex target = new Complex(volume.re(), sign * volume.im());
        double top = Math.max(0.01, 1.5 * Math.abs(target.phaseRad()));
        double depth = 1;
        for (int step = 0; step < 12; step++) {
            Complex here = RandomVolume.coherence(top, depth);
            Complex byTop =
                    RandomVolume.coherence(top + 1e-6, depth).minus(here).times(1e6);
            Complex byDepth =
                    RandomVolume.coherence(top, depth + 1e-6).minus(here).times(1e6);
            Complex miss = target.minus(here);
            double deeper = miss.times(byTop.conjugate()).im()
                    / byDepth.times(byTop.conjugate()).im();
            double next = Math.clamp(depth + Math.clamp(deeper, -2, 2), 0, 20);
            top = Math.clamp(
                    top + miss.minus(byDepth.times(next - depth)).over(byTop).re(), 0.01, 2 * Math.PI);
            depth = next;
        }
        double heightM = top / Math.abs(viewing.kzRadPerM());
        return new double[] {
            heightM,
            2 * Math.sqrt((1 - volume.power()) / (looks * volume.power())) / Math.abs(viewing.kzRadPerM()),
            depth / heightM / viewing.pathPerHeight() * RandomVolume.DB_PER_NEPER / 2,
            ground.phaseRad(),
            volume.abs()
        };
    }
}
