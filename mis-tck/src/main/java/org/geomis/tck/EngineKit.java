package org.geomis.tck;

import java.util.List;
import org.geomis.Geometry;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;

/**
 * The kit for an engine. Its capabilities and declared bounds decide which rules apply. For a new object type, also
 * override {@link #shapes()}.
 *
 * <pre>{@code
 * class MyEngineTest extends EngineKit {
 *     protected EngineProvider provider() {
 *         return new MyEngineProvider();
 *     }
 * }
 * }</pre>
 */
public abstract non-sealed class EngineKit extends Kit {
    /** For subclasses. */
    protected EngineKit() {}

    /** Returns the engine to test, installed or not. If it needs a backend, it gets the best installed one. */
    protected abstract EngineProvider provider();

    @Override
    final boolean supports(Geometry<?> geometry) {
        return provider().supports(geometry);
    }

    @Override
    final List<List<Suite>> families(List<Shapes<?>> shapes, Plugins plugins) {
        EngineProvider provider = provider();
        return List.of(shapes.stream()
                .<Suite>map(each -> new EngineSuite<>(provider, null, each, plugins))
                .toList());
    }
}
