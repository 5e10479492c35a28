package org.sylvasar.catalog.service;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.sylvasar.catalog.index.Database;
import org.sylvasar.catalog.index.DeliveryIndex;
import org.sylvasar.catalog.index.ItemIndex;
import org.sylvasar.catalog.index.Mirror;
import org.sylvasar.catalog.map.Cogs;
import org.sylvasar.worker.store.ObjectStore;

/** Makes the catalogue's plain objects available for injection. */
@Singleton
final class Catalogue {
    /** Without a folder of its own, each start rebuilds the index in a temporary one. */
    @Produces
    @Singleton
    Database database(@ConfigProperty(name = "sylva.catalog.index") Optional<Path> folder) throws IOException {
        return new Database(folder.isPresent() ? folder.get() : Files.createTempDirectory("sylva-index-"));
    }

    void close(@Disposes Database database) {
        database.close();
    }

    @Produces
    @Singleton
    ItemIndex items(Database database) {
        return new ItemIndex(database);
    }

    @Produces
    @Singleton
    DeliveryIndex deliveries(Database database) {
        return new DeliveryIndex(database);
    }

    @Produces
    @Singleton
    Mirror mirror(ObjectStore store, ItemIndex items, DeliveryIndex deliveries) {
        return new Mirror(store, items, deliveries);
    }

    @Produces
    @Singleton
    Cogs cogs(ObjectStore store) {
        return new Cogs(store);
    }
}
