package org.geomis.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geomis.EngineInfo;
import org.geomis.Geometry;

/** The service that describes and creates an {@link Engine}. It holds no state, and any thread may call it. */
public interface EngineProvider {
    /** Describes the engine. */
    EngineInfo info();

    /** Returns whether the engine takes these shapes. */
    boolean supports(Geometry<?> geometry);

    /**
     * Returns how strongly to prefer this engine when several can do what was asked. The built-in ones rank from 10 to
     * 100, so by default a plug-in runs only when it is named or nothing else fits.
     */
    default int rank() {
        return 0;
    }

    /** Returns the kind of backend that the engine runs on, if any; see {@link EngineSettings#backend}. */
    default Optional<Class<? extends Backend>> backendType() {
        return Optional.empty();
    }

    /** Returns a factor, if there is one, such that the optimum is never more than it times the selection. */
    default OptionalDouble ratio(EngineSettings<?> settings) {
        return OptionalDouble.empty();
    }

    /** Returns such a factor for the mean selection over random seeds, where boxes are cubes. */
    default OptionalDouble expectedRatio(EngineSettings<?> settings) {
        return ratio(settings);
    }

    /** Returns the most changes that one insertion or deletion makes, if there is a limit. A move is one of each. */
    default OptionalInt changeLimit(EngineSettings<?> settings) {
        return OptionalInt.empty();
    }

    /** Returns an empty engine for a supported geometry. Users make many small sets, so this should be cheap. */
    <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection);
}
