package org.sylvasar.worker.upload;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The limits of one delivery, whether it is uploaded or dropped into the inbox. */
@ConfigMapping(prefix = "sylva.upload")
public interface UploadSettings {
    /** Of all its files together. */
    MemorySize maxSize();

    /** The number of its files. */
    @WithDefault("10000")
    int maxFiles();
}
