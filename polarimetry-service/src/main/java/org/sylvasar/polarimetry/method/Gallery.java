package org.sylvasar.polarimetry.method;

import org.sylvasar.raster.Layer;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.product.ProductFolder;

/**
 * Where methods hang their pictures.
 *
 * @param thumbnail the product's own matrices, at the size of a picture and on the image's grid
 */
public record Gallery(ProductFolder product, Thumbnail thumbnail, Survey survey) {

    public void add(String name, String title, Canvas picture) {
        product.addPicture(name + ".png", title, picture);
    }

    public void addClassMap(Layer layer) {
        add(layer.name(), layer.title(), MapPicture.ofClasses(layer.title(), product.preview(layer), layer.classes()));
    }
}
