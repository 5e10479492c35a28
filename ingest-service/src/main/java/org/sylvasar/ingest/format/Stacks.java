package org.sylvasar.ingest.format;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.Baseline;
import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.contracts.scene.Track;
import org.sylvasar.ingest.geometry.Pass;

/** Joins the members of a co-registered stack, any of which can serve as the reference. */
public final class Stacks {
    private Stacks() {}

    /** The primary image comes first if it is there, and the others in order of time. */
    public static Product join(String name, List<Product> found) {
        Map<String, Product> byImage = new TreeMap<>();
        found.forEach(member -> byImage.putIfAbsent(member.image().orElse(member.name()), member));
        List<Product> members = byImage.values().stream()
                .sorted(Comparator.comparing(Stacks::isSecondary)
                        .thenComparing(member -> Objects.requireNonNullElse(
                                member.scene().reference().time(), Instant.MIN)))
                .toList();
        Product reference = members.getFirst();
        SceneBuilder scene = new SceneBuilder(reference.size());
        members.reversed().forEach(member -> scene.setting(member.draft()));
        members.stream().skip(1).forEach(member -> Pairs.requireCompatible(reference, member));
        for (int i = 0; i < members.size(); i++) {
            scene.track(track(members, i), pass(members, i));
        }
        return new Product(name, reference.format(), scene.build());
    }

    /** The first track of one of these products, with its baseline against the first of them. */
    public static Track track(List<Product> products, int index) {
        Track track = products.get(index).scene().reference();
        if (products.get(index).primaryImage().isEmpty()) {
            return track;
        }
        Baseline own = track.baseline();
        Baseline origin = products.getFirst().scene().reference().baseline();
        boolean related = index > 0 && products.getFirst().primaryImage().isPresent();
        Baseline baseline = related
                ? new Baseline(
                        less(own.kzRadPerM(), origin.kzRadPerM()),
                        own.kzIsLocal(),
                        less(own.flatEarthRad(), origin.flatEarthRad()))
                : Baseline.UNKNOWN;
        return new Track(track.samples(), baseline, track.time(), track.looks(), track.corrections());
    }

    /** A secondary that serves as the reference lies on the primary's grid, which its own orbit does not describe. */
    public static Pass pass(List<Product> products, int index) {
        Pass pass = products.get(index).pass();
        return index == 0 && isSecondary(products.getFirst()) ? pass.withoutOrbit() : pass;
    }

    private static boolean isSecondary(Product member) {
        return !member.image().equals(member.primaryImage());
    }

    private static @Nullable RasterSource less(@Nullable RasterSource value, @Nullable RasterSource origin) {
        if (value == null || origin == null) {
            return null;
        }
        return origin.equals(Sources.ZERO) ? value : Sources.sum(value, Sources.times(origin, -1));
    }
}
