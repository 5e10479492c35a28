package org.sylvasar.ingest.format.dimap;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.scene.Baseline;
import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.contracts.scene.Samples;
import org.sylvasar.ingest.format.Orbits;
import org.sylvasar.ingest.format.Polarisations;
import org.sylvasar.ingest.format.SceneBuilder;
import org.sylvasar.ingest.geometry.Identity;
import org.sylvasar.ingest.geometry.Pass;
import org.sylvasar.ingest.geometry.Spectrum;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.raster.text.Times;
import org.sylvasar.raster.text.XmlElement;
import org.sylvasar.sar.geometry.Imaging;
import org.sylvasar.sar.geometry.Orbit;
import org.sylvasar.sar.geometry.StateVector;
import org.sylvasar.sar.geometry.Vector;

/**
 * SNAP's abstracted metadata of one image, which are the same for every mission.
 *
 * @param element null when the document has none for the image
 */
record Metadata(Document document, @Nullable XmlElement element) {
    /** What SNAP writes for a number that it does not know. */
    private static final double UNKNOWN = 99999;

    static Metadata of(Document document) {
        return new Metadata(document, section(document, "Abstracted_Metadata").orElse(null));
    }

    private static Optional<XmlElement> section(Document document, String name) {
        return document.root().named("Dataset_Sources/MDElem/MDElem", name);
    }

    /** Its element and its bands' names both end in its date. */
    Metadata ofSecondary(String image) {
        String date = image.substring(image.lastIndexOf('_') + 1);
        XmlElement found = Stream.of("Slave_Metadata", "Secondary_Metadata")
                .flatMap(name -> section(document, name).stream())
                .flatMap(section -> section.all("MDElem").stream())
                .filter(secondary -> secondary.attribute("name").endsWith(date))
                .findFirst()
                .orElse(null);
        return new Metadata(document, found);
    }

    private String text(String name) {
        return Optional.ofNullable(element)
                .flatMap(known -> known.named("MDATTR", name))
                .map(XmlElement::text)
                .orElse("");
    }

    Optional<Double> number(String name) {
        return Decimals.parse(text(name)).stream()
                .filter(value -> value != UNKNOWN)
                .boxed()
                .findFirst();
    }

    boolean flag(String name) {
        return text(name).equals("1");
    }

    /** The co-polar one first; none unless there are two. */
    List<Polarisation> dualChannels() {
        List<Polarisation> channels = IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(i -> Polarisations.parse(text("mds" + i + "_tx_rx_polar")).stream())
                .distinct()
                .sorted(Comparator.comparing(Polarisation::crossPolar).thenComparing(Comparator.naturalOrder()))
                .toList();
        return channels.size() == 2 ? channels : List.of();
    }

    void addTo(SceneBuilder scene, Samples samples, boolean coregistered) {
        Spectrum spectrum = new Spectrum(
                null,
                number("range_bandwidth").map(megahertz -> megahertz * 1e6).orElse(null),
                number("azimuth_bandwidth").orElse(null));
        Identity identity = text("MISSION").isEmpty() || number("REL_ORBIT").isEmpty()
                ? null
                : Identity.of(text("MISSION").replaceFirst("(?<=SENTINEL-1)[A-D]", ""), text("REL_ORBIT"), null);
        Imaging imaging = time("first_line_time").map(this::imaging).orElse(null);
        Pass pass = new Pass(document.size(), imaging, spectrum, coregistered, false, identity);
        scene.track(samples, Baseline.UNKNOWN, time("first_line_time").orElse(null), pass);
    }

    private Optional<Instant> time(String name) {
        return Times.parseNamedMonth(text(name));
    }

    /** Null unless rows and columns are even steps of time and slant range, which overlapping bursts are not. */
    private @Nullable Imaging imaging(Instant start) {
        List<StateVector> orbit = orbit();
        if (orbit.isEmpty() || flag("srgr_flag") || flag("is_terrain_corrected")) {
            return null;
        }
        int rows = document.size().rows();
        double intervalS = number("line_time_interval").orElse(0.0);
        double lines = time("last_line_time")
                .map(end -> 1 + Orbit.secondsBetween(start, end) / intervalS)
                .orElse(0.0);
        if (lines > 0 && rows > 1.02 * lines + 2) {
            document.file().warn("its bursts overlap, so its orbit is not used; apply TOPSAR-Deburst in SNAP");
            return null;
        }
        return new Imaging(
                orbit,
                start,
                intervalS,
                number("slant_range_to_first_pixel").orElse(0.0),
                number("range_spacing").orElse(0.0),
                Orbits.lookSide(text("antenna_pointing")));
    }

    private List<StateVector> orbit() {
        return Optional.ofNullable(element).flatMap(known -> known.named("MDElem", "Orbit_State_Vectors")).stream()
                .flatMap(vectors -> vectors.all("MDElem").stream())
                .map(state -> new Metadata(document, state))
                .flatMap(
                        state -> state
                                .time("time")
                                .map(time -> new StateVector(time, state.vector("#_pos"), state.vector("#_vel")))
                                .stream())
                .toList();
    }

    private Vector vector(String pattern) {
        return Orbits.vector(name -> Decimals.parse(text(name)).orElse(Double.NaN), pattern, "xyz");
    }
}
