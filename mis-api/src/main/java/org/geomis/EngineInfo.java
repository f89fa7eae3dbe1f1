package org.geomis;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Set;

/** An engine's description of itself. Immutable. */
public final class EngineInfo {
    private final String name;
    private final String shapes;
    private final String guarantee;
    private final ImmutableSet<Capability> capabilities;

    private EngineInfo(String name, String shapes, String guarantee, Set<Capability> capabilities) {
        this.name = checkNotNull(name);
        this.shapes = checkNotNull(shapes);
        this.guarantee = checkNotNull(guarantee);
        this.capabilities = Sets.immutableEnumSet(capabilities);
    }

    /** Returns a description with these parts. */
    public static EngineInfo of(String name, String shapes, String guarantee, Set<Capability> capabilities) {
        return new EngineInfo(name, shapes, guarantee, capabilities);
    }

    /** Returns the name by which users ask for the engine. Providers for different shapes may share one. */
    public String name() {
        return name;
    }

    /** Returns, in words, the shapes that it takes. */
    public String shapes() {
        return shapes;
    }

    /** Returns, in words, what it promises. */
    public String guarantee() {
        return guarantee;
    }

    /** Returns what it can do. */
    public Set<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public String toString() {
        return name + " (" + shapes + ")";
    }
}
