package org.sylvasar.catalog.service;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.delivery.Receipt;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.event.DeliveryRef;
import org.sylvasar.worker.http.Problems;
import org.sylvasar.worker.ledger.DeliveryIds;
import org.sylvasar.worker.ledger.Ledger;
import org.sylvasar.worker.ledger.Submissions;

/** The way from a dry run to its products, without a second upload. */
@Path("/api/v1/deliveries/{id}/process")
@Produces(MediaType.APPLICATION_JSON)
public final class DryRunRoutes {
    private final Ledger ledger;
    private final Submissions submissions;

    DryRunRoutes(Ledger ledger, Submissions submissions) {
        this.ledger = ledger;
        this.submissions = submissions;
    }

    @POST
    @ResponseStatus(202)
    @Operation(summary = "Submits a dry run's files and settings as a new delivery")
    public Receipt process(@RestPath String id) {
        Submission trial = ledger.submission(id).orElseThrow(() -> Problems.notFound("there is no delivery " + id));
        if (trial.goal() != Submission.Goal.DRY_RUN) {
            throw new InvalidInputException(id, "is no dry run; reprocess it instead");
        }
        String newId = DeliveryIds.fresh();
        submissions.submit(new Submission(
                new DeliveryRef(newId, Instant.now()),
                trial.stage(),
                trial.name(),
                new Submission.Origin(trial.origin().route(), id),
                Submission.Goal.PRODUCTS,
                trial.entry(),
                trial.files(),
                trial.settings(),
                trial.defaults()));
        return new Receipt(newId, "/api/v1/deliveries/" + newId);
    }
}
