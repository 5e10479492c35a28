package org.sylvasar.ingest.format;

import java.util.List;
import org.sylvasar.ingest.files.Entry;

/** A format whose products are single members of a co-registered stack, and can be joined without a manifest. */
public interface StackFormat extends Format {

    /** Joins recognised products, given in any order. */
    Product readStack(List<Entry> members, Hints hints);

    @Override
    default Product read(Entry entry, Hints hints) {
        return readStack(List.of(entry), hints);
    }
}
