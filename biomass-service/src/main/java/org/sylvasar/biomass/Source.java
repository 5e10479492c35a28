package org.sylvasar.biomass;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.product.Request;
import org.sylvasar.stands.product.Layers;

/** A layer that a model reads, and the earlier product that holds it. */
record Source(String layer, ProductKind kind, Request.Upstream product) {
    private static final List<ProductKind> SEARCHED = List.of(ProductKind.HEIGHT, ProductKind.POLARIMETRY);

    static Optional<Source> find(String layer, Request request) {
        return SEARCHED.stream()
                .flatMap(kind -> Stream.ofNullable(request.upstream().get(kind)).map(in -> new Source(layer, kind, in)))
                .filter(source -> source.product.layers().contains(layer))
                .findFirst();
    }

    InputFile values() {
        return file(layer);
    }

    Optional<InputFile> sigma() {
        return beside(Layers.sigmaOf(layer));
    }

    /** Only the height product's flags are passed on: polarimetry's concern decompositions that may not be in use. */
    Optional<InputFile> quality() {
        return kind == ProductKind.HEIGHT ? beside("quality") : Optional.empty();
    }

    /** It holds the time of processing, so it is no input in the sense of the product's id. */
    InputFile item() {
        return product.files().get(Item.FILE_NAME);
    }

    Stream<InputFile> rasters() {
        Stream<Optional<InputFile>> forPhaseNoise =
                layer.equals("phase-height") ? Stream.of(beside("coherence"), beside("kz")) : Stream.empty();
        return Stream.concat(Stream.of(Optional.of(values()), sigma(), quality()), forPhaseNoise)
                .flatMap(Optional::stream);
    }

    /** Another layer of the same product. */
    Optional<InputFile> beside(String name) {
        return product.layers().contains(name) ? Optional.of(file(name)) : Optional.empty();
    }

    /** Two products may both have a {@code quality.tif}, so the name starts with the product's. */
    private InputFile file(String name) {
        return new Renamed(kind.label() + "/" + name + ".tif", product.files().get(name + ".tif"));
    }
}
