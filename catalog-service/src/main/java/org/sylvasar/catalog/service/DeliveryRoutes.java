package org.sylvasar.catalog.service;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.delivery.DeliveryStatus;
import org.sylvasar.worker.http.Problems;
import org.sylvasar.worker.ledger.Ledger;

/** Where deliveries and simulation jobs stand. */
@Path("/api/v1/deliveries")
@Produces(MediaType.APPLICATION_JSON)
public final class DeliveryRoutes {
    private static final int LARGEST_PAGE = 200;

    private final Ledger ledger;

    DeliveryRoutes(Ledger ledger) {
        this.ledger = ledger;
    }

    @GET
    @Operation(summary = "Lists deliveries, newest first; 'before' takes the last id of the previous page")
    public List<DeliveryStatus> list(@RestQuery @DefaultValue("20") int limit, @RestQuery @Nullable String before) {
        return ledger.ids()
                .filter(id -> before == null || id.compareTo(before) < 0)
                .sorted(Comparator.reverseOrder())
                .flatMap(id -> ledger.status(id).stream())
                .limit(Math.clamp(limit, 1, LARGEST_PAGE))
                .toList();
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Gives each stage's state and outcome")
    public DeliveryStatus status(@RestPath String id) {
        return ledger.status(id).orElseThrow(() -> Problems.notFound("there is no delivery " + id));
    }
}
