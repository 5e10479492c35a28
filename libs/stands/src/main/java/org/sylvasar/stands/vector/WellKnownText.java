package org.sylvasar.stands.vector;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sylvasar.contracts.InvalidInputException;

/**
 * Finds the EPSG code of a coordinate system in well-known text. ESRI's dialect, which shapefiles use, carries no code
 * and has its own names, so it is looked up in the register by its numbers.
 */
final class WellKnownText {
    private static final String REGISTER = "/proj4/wkt/epsg.properties";
    private static final int WEB_MERCATOR = 3857;
    private static final Pattern OWN_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]\\s*$");
    private static final Pattern NAMED =
            Pattern.compile("([A-Z]+)\\[\"([^\"]*)\"(?:,\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?))?");
    private static final MathContext COMPARED_DIGITS = new MathContext(7);
    /** Every datum on an ellipsoid of this size lies within a metre or two of WGS 84. */
    private static final double GEOCENTRIC_AXIS_M = 6_378_137;

    /** The parts of a system that both dialects share. */
    private record Traits(Map<String, String> names, Set<Double> numbers) {
        static Traits of(String text) {
            Map<String, String> names = new HashMap<>();
            Set<Double> numbers = new HashSet<>();
            double unit = 1;
            for (MatchResult part : NAMED.matcher(text).results().toList()) {
                names.putIfAbsent(part.group(1), plain(part.group(2)));
                double value = part.group(3) == null ? 0 : new BigDecimal(part.group(3), COMPARED_DIGITS).doubleValue();
                if (part.group(1).equals("UNIT")) {
                    unit = value;
                } else if (value != 0 && value != 1) {
                    numbers.add(value);
                }
            }
            numbers.add(unit);
            return new Traits(names, numbers);
        }

        private static String plain(String name) {
            return name.toLowerCase(Locale.ROOT)
                    .replaceAll("^(gcs|d)_|datum|[12]sp|[^a-z0-9]", "")
                    .replaceAll("19(\\d\\d)", "$1")
                    .replace("gausskruger", "transversemercator")
                    .replace("doublestereographic", "obliquestereographic")
                    .replace("albersconicequalarea", "albers")
                    .replace("cassinisoldner", "cassini");
        }

        boolean shares(String keyword, Traits other) {
            return names.getOrDefault(keyword, "").equals(other.names.getOrDefault(keyword, ""));
        }

        /** Zero for another system. */
        int likeness(Traits other) {
            boolean named = shares(names.containsKey("PROJCS") ? "PROJCS" : "GEOGCS", other)
                    && names.containsKey("PROJCS") == other.names.containsKey("PROJCS");
            boolean datum = shares("GEOGCS", other) || shares("DATUM", other);
            boolean equal = numbers.equals(other.numbers)
                    && shares("PROJECTION", other)
                    && (datum || numbers.contains(GEOCENTRIC_AXIS_M));
            return (equal ? 4 + (datum ? 1 : 0) : 0) + (named ? 2 : 0);
        }
    }

    private WellKnownText() {}

    static int epsg(String file, String text) {
        Matcher own = OWN_CODE.matcher(text);
        if (own.find()) {
            return Integer.parseInt(own.group(1));
        }
        if (text.contains("Mercator_Auxiliary_Sphere")) {
            return WEB_MERCATOR;
        }
        Traits wanted = Traits.of(text);
        int best = 0;
        int greatest = 0;
        for (Map.Entry<Integer, String> entry : register().entrySet()) {
            int likeness = wanted.names().isEmpty() ? 0 : wanted.likeness(Traits.of(entry.getValue()));
            if (likeness > greatest) {
                best = entry.getKey();
                greatest = likeness;
            }
        }
        if (best == 0) {
            throw new InvalidInputException(
                    file, "its coordinate system is not one of the EPSG register; state the code with --epsg");
        }
        return best;
    }

    private static Map<Integer, String> register() {
        try (InputStream in = Objects.requireNonNull(WellKnownText.class.getResourceAsStream(REGISTER))) {
            Properties entries = new Properties();
            entries.load(in);
            Map<Integer, String> systems = new TreeMap<>();
            entries.stringPropertyNames().stream()
                    .filter(code -> code.matches("\\d{4,5}")
                            && entries.getProperty(code).matches("(?s)(PROJCS|GEOGCS).*"))
                    .forEach(code -> systems.put(Integer.valueOf(code), entries.getProperty(code)));
            return systems;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
