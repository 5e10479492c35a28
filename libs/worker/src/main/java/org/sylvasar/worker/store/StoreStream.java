package org.sylvasar.worker.store;

import java.io.IOException;
import java.io.InputStream;
import org.sylvasar.worker.SourceStream;
import org.sylvasar.worker.UnavailableException;

/** A download. When it breaks off, the store is at fault. */
final class StoreStream extends SourceStream {
    private final String key;

    StoreStream(String key, InputStream content) {
        super(content);
        this.key = key;
    }

    @Override
    protected RuntimeException brokeOff(IOException cause) {
        return new UnavailableException("the store broke off " + key, cause);
    }
}
