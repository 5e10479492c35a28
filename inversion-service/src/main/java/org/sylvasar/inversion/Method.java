package org.sylvasar.inversion;

import static org.sylvasar.inversion.estimate.Quantity.CANOPY_DENSITY;
import static org.sylvasar.inversion.estimate.Quantity.EXTINCTION;
import static org.sylvasar.inversion.estimate.Quantity.PHASE_HEIGHT;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.Labelled;
import org.sylvasar.contracts.Names;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.inversion.channel.Coherence;
import org.sylvasar.inversion.channel.Magnitude;
import org.sylvasar.inversion.estimate.Estimates;
import org.sylvasar.inversion.estimate.Estimator;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.gmbd.Gmbd;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.inversion.pair.PairRun;
import org.sylvasar.inversion.rvog.Rvog;
import org.sylvasar.inversion.rvog.RvogFast;
import org.sylvasar.inversion.rvog.ThreeStages;
import org.sylvasar.inversion.terrain.Penetration;
import org.sylvasar.inversion.terrain.RvogOverTerrain;
import org.sylvasar.inversion.terrain.TwoLevelHeight;

/** The values of {@code height.method}: what each needs, what it gives, and the class that does it. */
enum Method implements Labelled {
    RVOG(2, false),
    RVOG_FAST(2, false),
    GMBD(3, false),
    SINC(1, false),
    MAGNITUDE(1, false),
    RVOG_DTM(1, true),
    TLM(1, true),
    PENETRATION(1, true),
    COHERENCE(1, false);

    static final String KEY = "height.method";

    /** The least number of channels. */
    final int channels;

    final boolean needsDtm;

    Method(int channels, boolean needsDtm) {
        this.channels = channels;
        this.needsDtm = needsDtm;
    }

    /** Empty for {@code auto}. */
    static Optional<Method> named(String name) {
        List<Optional<Method>> choices = Stream.concat(
                        Stream.of(values()).map(Optional::of), Stream.of(Optional.<Method>empty()))
                .toList();
        return Names.choose(
                KEY, name, choices, choice -> choice.map(Method::label).orElse("auto"));
    }

    /** Whether it finds the ground under the canopy from the polarisations. */
    boolean findsGround() {
        return channels > 1;
    }

    /** Whether it can solve for a temporal factor, which takes both the phase and the magnitude of a random volume. */
    boolean fitsVolume() {
        return this == RVOG || this == GMBD || this == RVOG_DTM;
    }

    Set<Quantity> quantities() {
        if (this == COHERENCE) {
            return EnumSet.of(Quantity.COHERENCE);
        }
        Set<Quantity> all = EnumSet.of(
                Quantity.HEIGHT, Quantity.HEIGHT_SIGMA, Quantity.GROUND_PHASE, Quantity.COHERENCE, Quantity.KZ);
        all.addAll(
                switch (this) {
                    case RVOG, RVOG_DTM, GMBD -> List.of(EXTINCTION, PHASE_HEIGHT);
                    case RVOG_FAST, PENETRATION -> List.of(PHASE_HEIGHT);
                    case TLM -> List.of(CANOPY_DENSITY, PHASE_HEIGHT);
                    case SINC, MAGNITUDE, COHERENCE -> List.of();
                });
        all.addAll(this == GMBD ? Gmbd.QUANTITIES : List.of());
        return all;
    }

    /** For one thread. */
    Estimator estimator(Pair pair, int step, HeightParameters parameters, Penetration.@Nullable Depth depth) {
        if (this == RVOG && parameters.refine()) {
            return new Rvog(pair, step, parameters);
        }
        BiConsumer<PairRun, Estimates> method = switch (this) {
            case RVOG -> new ThreeStages(parameters);
            case RVOG_FAST -> new RvogFast(parameters);
            case GMBD -> new Gmbd(parameters);
            case SINC -> new Magnitude(parameters, 0);
            case MAGNITUDE ->
                new Magnitude(
                        parameters,
                        Objects.requireNonNullElse(parameters.extinctionDbPerM(), Magnitude.USUAL_DB_PER_M));
            case RVOG_DTM -> new RvogOverTerrain(parameters);
            case TLM -> new TwoLevelHeight(parameters);
            case PENETRATION -> new Penetration(parameters, depth);
            case COHERENCE -> Coherence::estimate;
        };
        return Estimator.ofWindows(pair, step, method);
    }
}
