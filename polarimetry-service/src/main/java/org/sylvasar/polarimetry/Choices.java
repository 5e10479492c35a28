package org.sylvasar.polarimetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.contracts.parameters.PolarimetryParameters;
import org.sylvasar.contracts.parameters.PolarimetryParameters.Faraday;
import org.sylvasar.contracts.parameters.PolarimetryParameters.Filter;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.scene.Radiometry;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.contracts.stac.AssetBand.Flag;
import org.sylvasar.polarimetry.calibration.Conversion;
import org.sylvasar.polarimetry.calibration.FaradayRotation;
import org.sylvasar.polarimetry.calibration.GroundSlope;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.polarimetry.method.Quality;
import org.sylvasar.polarimetry.power.Backscatter;
import org.sylvasar.raster.Layer;
import org.sylvasar.sar.covariance.RefinedLee;

/** The effective parameters of a polarimetry product, as its item records them. */
record Choices(
        List<String> methods,
        Window window,
        int step,
        Filter filter,
        Conversion radiometry,
        boolean compensateOrientation,
        Faraday faraday,
        @Nullable Double faradayDeg) {

    /** 49 looks bring the entropy's bias below 0.03. */
    private static final Window DEFAULT_WINDOW = Window.square(7);

    /** The rotation falls with the square of the frequency: from C-band on, what is measured is miscalibration. */
    private static final double HIGHEST_FARADAY_GHZ = 4;

    /** Fills in the defaults, and refuses what the scene cannot give. */
    static Choices of(Scene scene, Parameters parameters) {
        PolarimetryParameters asked = parameters.polarimetry();
        Conversion conversion = Conversion.choose(scene, asked.radiometry());
        Input input = new Input(scene.reference().samples().polarisations(), conversion.to());
        Window window = parameters.windowOr(DEFAULT_WINDOW);
        if (asked.filter() == Filter.REFINED_LEE && !RefinedLee.accepts(window)) {
            throw new InvalidInputException(
                    "window", "refined-lee needs a square of odd side, 3 or more, not " + window);
        }
        if (asked.compensateOrientation() && input.mode() != Input.Mode.QUAD) {
            throw new InvalidInputException("polarimetry.compensate_orientation", "needs quad-pol data");
        }
        return new Choices(
                Methods.choose(asked.methods(), input).stream()
                        .map(Method::name)
                        .toList(),
                window,
                parameters.step(),
                asked.filter(),
                conversion,
                asked.compensateOrientation(),
                faraday(scene, asked.faraday()),
                asked.faradayDeg());
    }

    private static Faraday faraday(Scene scene, Faraday asked) {
        boolean measurable = FaradayRotation.measurable(scene.reference());
        if (asked == Faraday.ON && !measurable) {
            throw new InvalidInputException("polarimetry.faraday", "needs all four channels, with HV and VH apart");
        }
        boolean plausible = scene.frequencyGhz() == null || scene.frequencyGhz() < HIGHEST_FARADAY_GHZ;
        return asked == Faraday.AUTO && !(measurable && plausible) ? Faraday.OFF : asked;
    }

    Input input(Scene scene) {
        return new Input(scene.reference().samples().polarisations(), radiometry.to());
    }

    /** Calibrated backscatter comes with the ground's slope, where that is known. */
    boolean givesSlope(Scene scene) {
        return methods.contains(new Backscatter().name())
                && radiometry.to() != Radiometry.UNCALIBRATED
                && GroundSlope.known(scene.terrain());
    }

    /** The layers of the given methods in order, then the slope if it is given, then the quality. */
    List<Layer> layers(Scene scene, List<Method> chosen) {
        List<Layer> layers = new ArrayList<>();
        chosen.forEach(method -> layers.addAll(method.layers(input(scene))));
        if (givesSlope(scene)) {
            layers.add(GroundSlope.LAYER);
        }
        layers.add(Layer.quality(Stream.concat(
                        Stream.of(Flag.NO_DATA, Quality.FEW_SAMPLES, Quality.HIDDEN_GROUND),
                        chosen.stream().flatMap(method -> method.flags().stream()))
                .distinct()
                .sorted(Comparator.comparingInt(Flag::bit))
                .toList()));
        return layers;
    }
}
