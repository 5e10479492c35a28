package org.sylvasar.ingest.service.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.delivery.Submission;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.ingest.Arrival;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.pairing.Candidate;
import org.sylvasar.ingest.pairing.Pairing;
import org.sylvasar.raster.input.Sha256;
import org.sylvasar.worker.ledger.Submissions;
import org.sylvasar.worker.store.Documents;
import org.sylvasar.worker.store.Keys;
import org.sylvasar.worker.store.ObjectStore;

/** Joins acquisitions that arrive separately. It waits until a group is quiet, so that a burst becomes one stack. */
@Singleton
public final class Matchmaker {
    private static final Logger LOG = Logger.getLogger(Matchmaker.class);
    private static final String MEMBERS = Keys.PAIRING + "members/";
    /** Members whose partners have not been looked for yet. */
    private static final String NEWCOMERS = Keys.PAIRING + "newcomers/";

    private final ObjectStore store;
    private final Documents documents;
    private final Submissions submissions;

    public Matchmaker(ObjectStore store, Submissions submissions) {
        this.store = store;
        this.documents = new Documents(store);
        this.submissions = submissions;
    }

    /** Notes a delivery, if others could join it. A pair is reprocessed as a whole, and not through its members. */
    public void enlist(Submission submission, Arrival arrival) {
        Delivery delivery = arrival.delivery();
        Candidate candidate = arrival.candidate();
        Submission.Route route = submission.origin().route();
        if (candidate != null
                && submission.goal() == Submission.Goal.PRODUCTS
                && route != Submission.Route.PAIRING
                && route != Submission.Route.REPROCESSING
                && Parameters.parse(delivery.settings()).pairing().enabled()) {
            Member member = new Member(submission.delivery().id(), candidate, delivery.settings());
            String name = Sha256.of(candidate.group().getBytes(UTF_8)) + "/" + member.delivery() + ".json";
            documents.put(MEMBERS + name, member);
            documents.put(NEWCOMERS + name, member);
        }
    }

    /** Submits the pairs and stacks of each group that nothing has joined since {@code quietSince}. */
    void match(Instant quietSince) {
        store.list(NEWCOMERS)
                .collect(Collectors.groupingBy(entry ->
                        entry.key().substring(NEWCOMERS.length(), entry.key().lastIndexOf('/') + 1)))
                .forEach((group, newcomers) -> {
                    if (newcomers.stream().allMatch(entry -> entry.modified().isBefore(quietSince))) {
                        matchGroup(group, newcomers);
                    }
                });
    }

    private void matchGroup(String group, List<ObjectStore.Entry> newcomers) {
        try {
            stacks(read(newcomers), read(store.list(MEMBERS + group).toList()))
                    .forEach(stack -> submissions.submit(JointDelivery.of(stack, store)));
            newcomers.forEach(entry -> store.delete(entry.key()));
        } catch (InvalidInputException e) {
            LOG.warnf("cannot pair the acquisitions in %s: %s", MEMBERS + group, e.getMessage());
        }
    }

    private static List<List<Member>> stacks(List<Member> newcomers, List<Member> members) {
        // Of an acquisition that was delivered twice, the later delivery counts.
        Map<Candidate, Member> latest = new LinkedHashMap<>();
        Stream.concat(members.reversed().stream(), newcomers.stream())
                .forEach(member -> latest.putIfAbsent(member.candidate(), member));
        return newcomers.stream()
                .flatMap(newcomer -> Pairing.stacks(
                        newcomer.candidate(),
                        List.copyOf(latest.keySet()),
                        Parameters.parse(newcomer.settings()).pairing())
                        .stream())
                .distinct()
                .map(stack -> stack.stream()
                        .map(candidate -> requireNonNull(latest.get(candidate)))
                        .toList())
                .toList();
    }

    private List<Member> read(List<ObjectStore.Entry> entries) {
        return entries.stream()
                .flatMap(entry -> documents.find(entry.key(), Member.class).stream())
                .toList();
    }
}
