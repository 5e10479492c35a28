package org.sylvasar.ingest.service.pairing;

import java.util.Map;
import org.sylvasar.contracts.event.Versioned;
import org.sylvasar.ingest.pairing.Candidate;

/**
 * An accepted acquisition that others may join.
 *
 * @param settings as ingest found them
 */
record Member(String delivery, Candidate candidate, Map<String, String> settings) implements Versioned {}
