package org.sylvasar.worker.store;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** Where the S3 store is. There are no default credentials. */
@ConfigMapping(prefix = "sylva.s3")
public interface S3Settings {
    /** The store's URL. */
    String endpoint();

    /** The user's name. */
    String accessKey();

    /** The user's secret. */
    String secretKey();

    /** Made on first use if it is missing. */
    @WithDefault("sylva")
    String bucket();

    /** Stated, so that the client need not ask for it. */
    @WithDefault("us-east-1")
    String region();

    /** PEM certificates to trust instead of the JDK's, for an {@code https} endpoint with a private authority. */
    Optional<Path> caFile();
}
