package org.sylvasar.raster.cog;

import static org.sylvasar.raster.cog.CogWriter.TILE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** TIFF's floating-point predictor: a row's bytes are sorted by significance, then differenced. */
final class FloatPredictor {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;
    private static final long EVEN_PAIRS = 0x0000ffff0000ffffL;
    private static final long TOP_BITS = 0x8080808080808080L;
    private static final int WORDS = TILE / Long.BYTES;

    /** Eight bytes to a word, after one word of zeros. */
    private final long[] sorted = new long[1 + Float.BYTES * WORDS];

    /** Writes the tile row that begins at pixel {@code start} to its place in {@code bytes}. */
    void apply(float[] pixels, int start, byte[] bytes) {
        sort(pixels, start);
        difference(bytes, start * Float.BYTES);
    }

    /** Transposes eight pixels at a time inside four words, which is several times faster than byte by byte. */
    private void sort(float[] pixels, int start) {
        for (int word = 0; word < WORDS; word++) {
            int at = start + word * Long.BYTES;
            long a = fourApart(pixels, at);
            long b = fourApart(pixels, at + 1);
            long c = fourApart(pixels, at + 2);
            long d = fourApart(pixels, at + 3);
            long evenAb = (a & EVEN_BYTES) | (b << 8 & ~EVEN_BYTES);
            long oddAb = (a >>> 8 & EVEN_BYTES) | (b & ~EVEN_BYTES);
            long evenCd = (c & EVEN_BYTES) | (d << 8 & ~EVEN_BYTES);
            long oddCd = (c >>> 8 & EVEN_BYTES) | (d & ~EVEN_BYTES);
            sorted[1 + word] = (oddAb >>> 16 & EVEN_PAIRS) | (oddCd & ~EVEN_PAIRS);
            sorted[1 + WORDS + word] = (evenAb >>> 16 & EVEN_PAIRS) | (evenCd & ~EVEN_PAIRS);
            sorted[1 + 2 * WORDS + word] = (oddAb & EVEN_PAIRS) | (oddCd << 16 & ~EVEN_PAIRS);
            sorted[1 + 3 * WORDS + word] = (evenAb & EVEN_PAIRS) | (evenCd << 16 & ~EVEN_PAIRS);
        }
    }

    /** Every NaN gets the same bits, so that equal layers are equal files. */
    private static long fourApart(float[] pixels, int at) {
        return Integer.toUnsignedLong(Float.floatToIntBits(pixels[at]))
                | (long) Float.floatToIntBits(pixels[at + 4]) << 32;
    }

    /** Subtracts from each byte the one before it, with no borrow between the bytes of a word. */
    private void difference(byte[] bytes, int at) {
        for (int word = 0; word < Float.BYTES * WORDS; word++) {
            long own = sorted[word + 1];
            long before = own << 8 | sorted[word] >>> 56;
            long difference = ((own | TOP_BITS) - (before & ~TOP_BITS)) ^ ((own ^ ~before) & TOP_BITS);
            LONGS.set(bytes, at + word * Long.BYTES, difference);
        }
    }
}
