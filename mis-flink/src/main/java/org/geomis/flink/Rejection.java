package org.geomis.flink;

/**
 * An event that changed nothing because it is bad.
 *
 * @param <E> the type of the events
 * @param event the event as it came
 * @param cause the class and message of the exception that it caused
 */
public record Rejection<E>(E event, String cause) {
    static <E> Rejection<E> of(E event, Exception cause) {
        return new Rejection<>(event, cause.toString());
    }
}
