package org.sylvasar.raster.cog;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** A scratch file of compressed tiles, in the order in which they were made. */
final class TileSpill implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private final AtomicLong end = new AtomicLong();
    private final long[] offsets;
    private final int[] lengths;

    TileSpill(Path file, int tiles) {
        this.file = file;
        offsets = new long[tiles];
        lengths = new int[tiles];
        try {
            channel = FileChannel.open(file, CREATE, TRUNCATE_EXISTING, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create " + file, e);
        }
    }

    void put(int tile, ByteBuffer bytes) {
        lengths[tile] = bytes.remaining();
        offsets[tile] = end.getAndAdd(bytes.remaining());
        try {
            for (long at = offsets[tile]; bytes.hasRemaining(); ) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }

    int length(int tile) {
        if (lengths[tile] == 0) {
            throw new IllegalStateException("tile " + tile + " of " + file + " was never written");
        }
        return lengths[tile];
    }

    /** Appends a tile to {@code target}. */
    void get(int tile, ByteBuffer target) throws IOException {
        ByteBuffer part = target.slice(target.position(), lengths[tile]);
        while (part.hasRemaining()) {
            if (channel.read(part, offsets[tile] + part.position()) < 0) {
                throw new EOFException(file + " has been cut short");
            }
        }
        target.position(target.position() + lengths[tile]);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file, e);
        }
    }
}
