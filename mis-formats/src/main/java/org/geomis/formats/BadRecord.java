package org.geomis.formats;

/**
 * A fault confined to one record, so that {@code --skip-invalid} can carry on. What puts other records in doubt too,
 * such as an ambiguous date, is a plain {@link Refusal}.
 */
public final class BadRecord extends Refusal {
    private static final long serialVersionUID = 1;

    public BadRecord(String cause) {
        super(cause);
    }
}
