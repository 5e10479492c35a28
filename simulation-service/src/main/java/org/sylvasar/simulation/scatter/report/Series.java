package org.sylvasar.simulation.scatter.report;

import java.util.List;
import org.sylvasar.simulation.scatter.wave.Amplitudes;

/** The amplitudes of a list of looks by one solver or along one path. */
public record Series(String name, List<Amplitudes> amplitudes) {
    /** The same stretch of each. */
    public static List<Series> slice(List<Series> all, int from, int count) {
        return all.stream()
                .map(each -> new Series(each.name, each.amplitudes.subList(from, from + count)))
                .toList();
    }
}
