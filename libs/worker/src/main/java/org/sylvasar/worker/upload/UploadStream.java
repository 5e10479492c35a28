package org.sylvasar.worker.upload;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.Sha256;
import org.sylvasar.worker.store.FileCache;

/** Counts and hashes a file on its way to the store, and stops it at the limit. */
final class UploadStream extends FilterInputStream {
    private final String name;
    private final long limitBytes;
    private final FileCache.Copy copy;
    private final MessageDigest digest = Sha256.start();
    private long size;

    UploadStream(String name, InputStream content, long limitBytes, FileCache.Copy copy) {
        super(content);
        this.name = name;
        this.copy = copy;
        this.limitBytes = limitBytes;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            int count = in.read(buffer, offset, length);
            if (count > 0) {
                digest.update(buffer, offset, count);
                copy.append(buffer, offset, count);
                size += count;
                Uploads.checkSize(name, size, limitBytes);
            }
            return count;
        } catch (IOException e) {
            throw new InvalidInputException(name, "the upload broke off after " + size + " bytes", e);
        }
    }

    long size() {
        return size;
    }

    String sha256() {
        return Sha256.finish(digest);
    }
}
