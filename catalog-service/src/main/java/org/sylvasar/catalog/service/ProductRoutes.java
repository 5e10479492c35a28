package org.sylvasar.catalog.service;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.sylvasar.contracts.stac.Asset;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.worker.http.Problems;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;
import org.sylvasar.worker.store.ProductStore;

/** A product as a folder, so that the relative links of its item lead to its files. */
@Path("/api/v1/products/{id}")
public final class ProductRoutes {
    private static final Pattern PRODUCT_ID = Pattern.compile("[a-z]+-[0-9a-f]{1,64}");

    private final ObjectStore store;
    private final ProductStore products;

    ProductRoutes(ObjectStore store, ProductStore products) {
        this.store = store;
        this.products = products;
    }

    @GET
    @Path("/{name:.+}")
    @Operation(summary = "Gives item.json, or a file that it lists")
    public Response file(@RestPath String id, @RestPath String name) {
        Item item = item(id);
        if (name.equals(Item.FILE_NAME)) {
            return Response.ok(open(id, name), "application/geo+json").build();
        }
        Asset asset = item.assets().values().stream()
                .filter(listed -> listed.href().equals(name))
                .findFirst()
                .orElseThrow(() -> Problems.notFound(id + " has no file " + name));
        return Response.ok(open(id, name), asset.type())
                .header(HttpHeaders.CONTENT_LENGTH, asset.size())
                .tag(asset.sha256())
                .build();
    }

    private Item item(String id) {
        if (!PRODUCT_ID.matcher(id).matches()) {
            throw Problems.notFound("there is no product " + id);
        }
        return products.item(id).orElseThrow(() -> Problems.notFound("there is no product " + id));
    }

    private InputStream open(String id, String name) {
        return store.open(Keys.product(id) + name, 0)
                .orElseThrow(() -> Problems.notFound(name + " of " + id + " is missing from the bucket"));
    }
}
