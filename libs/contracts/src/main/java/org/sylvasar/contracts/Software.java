package org.sylvasar.contracts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The name and version that products record. */
public final class Software {
    public static final String NAME = "SylvaSAR";
    public static final String VERSION = readVersion();

    private Software() {}

    private static String readVersion() {
        try (InputStream in = Objects.requireNonNull(Software.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
