package org.sylvasar.raster.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.SampleType;
import org.sylvasar.raster.Grid;
import org.sylvasar.raster.RasterReader;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.stored.BinaryFile;
import org.sylvasar.raster.stored.BlockRuns;
import org.sylvasar.raster.stored.Numbers;

/** A TIFF or BigTIFF in either byte order, read by window. Opening it proves that its image is not truncated. */
public final class TiffFile implements AutoCloseable {
    private static final short LITTLE_ENDIAN_MARK = 0x4949;
    private static final short BIG_ENDIAN_MARK = 0x4d4d;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int HEADER_BYTES = 8;
    private static final int REDUCED_RESOLUTION = 1;
    /** Ends a chain of directories that loops. */
    private static final int MOST_DIRECTORIES = 64;

    private final String identity;
    private final BinaryFile file;
    private final ByteOrder order;
    private final SampleType word;
    private final Fields first;
    private final TiffImage full;
    private final List<TiffImage> images = new ArrayList<>();

    private TiffFile(BinaryFile file, String identity) {
        this.identity = identity;
        this.file = file;
        order = byteOrder(file).orElseThrow(() -> file.refusal("is not a TIFF file"));
        word = file.read(2, Short.BYTES, order).getShort() == BIG ? SampleType.UINT64 : SampleType.UINT32;
        long position = (long) Numbers.get(word, file.read(word.bytes(), word.bytes(), order), 0);
        first = new Fields(file, order, word, position);
        full = new TiffImage(identity, first, 0);
    }

    public static TiffFile open(InputFile input) {
        BinaryFile file = BinaryFile.open(input);
        try {
            return open(file, BlockRuns.identify(input, "the TIFF"));
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** A file from anywhere. {@code identity} is unique to its content, and names its blocks in the cache. */
    public static TiffFile open(BinaryFile file, String identity) {
        return new TiffFile(file, identity);
    }

    /** One band of the full-resolution image. Closing the reader closes the file. */
    public static RasterReader openBand(InputFile input, int band, boolean keepZero) {
        TiffFile tiff = open(input);
        try {
            return tiff.full.reader(band, keepZero, tiff::close);
        } catch (RuntimeException e) {
            tiff.close();
            throw e;
        }
    }

    /** Whether the file starts as a TIFF does. */
    public static boolean recognises(InputFile input) {
        try (BinaryFile file = BinaryFile.open(input)) {
            return byteOrder(file).isPresent();
        }
    }

    private static Optional<ByteOrder> byteOrder(BinaryFile file) {
        if (file.size() < HEADER_BYTES) {
            return Optional.empty();
        }
        ByteBuffer header = file.read(0, HEADER_BYTES, ByteOrder.BIG_ENDIAN);
        short mark = header.getShort(0);
        ByteOrder order = mark == LITTLE_ENDIAN_MARK ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = header.order(order).getShort(2);
        boolean marked = mark == LITTLE_ENDIAN_MARK || mark == BIG_ENDIAN_MARK;
        return marked && (version == CLASSIC || version == BIG) ? Optional.of(order) : Optional.empty();
    }

    /** The full-resolution image. */
    public TiffImage image() {
        return full;
    }

    /** The full-resolution image, then its overviews. Masks and further pages are left out. */
    public synchronized List<TiffImage> images() {
        if (images.isEmpty()) {
            List<TiffImage> found = new ArrayList<>(List.of(full));
            Fields fields = first;
            for (int index = 1; fields.next() != 0 && index < MOST_DIRECTORIES; index++) {
                fields = new Fields(file, order, word, fields.next());
                if (fields.number(Tag.SUBFILE_TYPE, 0) == REDUCED_RESOLUTION) {
                    found.add(new TiffImage(identity, fields, index));
                }
            }
            images.addAll(found);
        }
        return List.copyOf(images);
    }

    /** The full-resolution image's place on a map, when it has one with an EPSG code. */
    public Optional<MapGrid> mapGrid() {
        return geoKeys().mapGrid();
    }

    /** The full-resolution image's size, with its {@link #mapGrid}. */
    public Grid grid() {
        return new Grid(full.rows(), full.cols(), mapGrid().orElse(null));
    }

    /** The same in a coordinate system that wins over the file's own. */
    public Grid gridIn(int epsg) {
        return new Grid(full.rows(), full.cols(), geoKeys().mapGridIn(epsg).orElse(null));
    }

    public GeoKeys geoKeys() {
        return new GeoKeys(first);
    }

    /** GDAL's metadata items, as XML. */
    public Optional<String> gdalMetadata() {
        return first.text(Tag.GDAL_METADATA);
    }

    @Override
    public synchronized void close() {
        full.forgetBlocks();
        images.forEach(TiffImage::forgetBlocks);
        file.close();
    }
}
