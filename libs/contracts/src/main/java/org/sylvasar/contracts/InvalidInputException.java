package org.sylvasar.contracts;

/**
 * Input that no retry can mend. Commands exit with 2 and workers park the delivery at once. Every other exception is
 * taken to be transient.
 */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Names what is wrong and where.
     *
     * @param subject the file, as the user knows it, or the setting
     * @param cause what is wrong, with the value and the limit, and what to do about it
     */
    public InvalidInputException(String subject, String cause) {
        super(subject + ": " + cause);
    }

    public InvalidInputException(String subject, String cause, Throwable origin) {
        super(subject + ": " + cause, origin);
    }
}
