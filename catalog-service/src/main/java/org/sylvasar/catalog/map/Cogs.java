package org.sylvasar.catalog.map;

import java.util.LinkedHashMap;
import org.sylvasar.contracts.stac.Asset;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.raster.stored.BinaryFile;
import org.sylvasar.raster.tiff.TiffFile;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** The layers that were looked at last, with their directories read. Their pixels are in the shared block cache. */
public final class Cogs {
    private static final int MOST_OPEN = 256;

    private final ObjectStore store;
    private final LinkedHashMap<String, TiffFile> open = new LinkedHashMap<>(MOST_OPEN, 0.75f, true);

    public Cogs(ObjectStore store) {
        this.store = store;
    }

    /** It holds no handle, so nobody needs to close it. */
    TiffFile of(Item item, Asset layer) {
        // Products can have equal layers, and one of them may be deleted.
        String key = Keys.product(item.id()) + layer.href();
        String identity = key + " " + layer.checksum();
        synchronized (open) {
            TiffFile known = open.get(identity);
            if (known != null) {
                return known;
            }
        }
        BucketBytes bytes = new BucketBytes(store, key, layer.size());
        TiffFile file = TiffFile.open(new BinaryFile(layer.href(), layer.size(), bytes), layer.checksum());
        synchronized (open) {
            open.put(identity, file);
            if (open.size() > MOST_OPEN) {
                open.pollFirstEntry();
            }
        }
        return file;
    }
}
