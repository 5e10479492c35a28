package org.sylvasar.catalog.service;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.sylvasar.catalog.index.DeliveryIndex;
import org.sylvasar.catalog.operations.Figures;
import org.sylvasar.catalog.operations.Findings;
import org.sylvasar.contracts.status.SystemStatus;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** Whether all is well, from the index, the broker and the store. */
@Singleton
final class StatusReport {
    private final DeliveryIndex deliveries;
    private final ObjectStore store;
    private final ServiceWatch watch;
    private final Duration target;

    StatusReport(
            DeliveryIndex deliveries,
            ObjectStore store,
            ServiceWatch watch,
            @ConfigProperty(name = "sylva.catalog.timeliness", defaultValue = "1h") Duration target) {
        this.deliveries = deliveries;
        this.store = store;
        this.watch = watch;
        this.target = target;
    }

    SystemStatus of(Duration period) {
        Instant now = Instant.now();
        Figures figures = new Figures(deliveries.activeSince(now.minus(period)), now, period);
        SystemStatus.Backlog backlog = figures.backlog();
        SystemStatus.Timeliness timeliness = figures.timeliness(target);
        List<SystemStatus.Service> services = watch.services(backlog);
        long parked = ServiceWatch.isUp(services, ServiceWatch.STORE)
                ? store.list(Keys.PARKED).count()
                : 0;
        List<SystemStatus.Finding> findings = Findings.of(services, parked, timeliness);
        return new SystemStatus(
                now,
                period.toHours(),
                findings.isEmpty()
                        ? SystemStatus.Verdict.WELL
                        : findings.getFirst().verdict(),
                findings,
                timeliness,
                figures.completeness(),
                backlog,
                figures.throughput(),
                services,
                parked);
    }
}
