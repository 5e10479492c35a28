package org.sylvasar.ingest.format;

import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.ingest.raster.Size;

/**
 * One or more co-registered acquisitions, as their format describes them.
 *
 * @param name the file or folder, for messages
 */
public record Product(String name, String format, Scene scene) {

    public Size size() {
        return new Size(scene.rows(), scene.cols());
    }
}
