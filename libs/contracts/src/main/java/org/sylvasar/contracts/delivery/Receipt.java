package org.sylvasar.contracts.delivery;

/**
 * The answer to opening an upload or submitting it.
 *
 * @param href where to go on: the upload's files, or the delivery's status
 */
public record Receipt(String id, String href) {}
