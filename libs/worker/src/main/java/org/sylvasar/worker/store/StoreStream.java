package org.sylvasar.worker.store;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.sylvasar.worker.UnavailableException;

/** Tells a download that breaks off from a failure of the disk that it is copied to. */
final class StoreStream extends FilterInputStream {
    private final String key;

    StoreStream(String key, InputStream content) {
        super(content);
        this.key = key;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            return in.read(buffer, offset, length);
        } catch (IOException e) {
            throw new UnavailableException("the store broke off " + key, e);
        }
    }
}
