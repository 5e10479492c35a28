package org.sylvasar.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a test that needs {@code ../shared} or an outside tool such as GDAL. Only the {@code reference} profile runs it,
 * and there it fails, rather than skips, when they are missing.
 */
@Tag("reference")
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Reference {}
