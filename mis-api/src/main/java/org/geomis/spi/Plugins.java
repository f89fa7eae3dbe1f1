package org.geomis.spi;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;

/** The services that {@link ServiceLoader} found, each kind with the highest rank first. Immutable. */
public final class Plugins {
    private final ImmutableList<EngineProvider> engines;
    private final ImmutableList<Backend> backends;
    private final ImmutableList<BoundProvider> bounds;

    private Plugins(ClassLoader loader) {
        engines = ranked(ServiceLoader.load(EngineProvider.class, loader), EngineProvider::rank);
        backends = ranked(ServiceLoader.load(Backend.class, loader), Backend::rank);
        bounds = ranked(ServiceLoader.load(BoundProvider.class, loader), BoundProvider::rank);
    }

    /** Searches the thread's context class loader or, if that has no engine, the loader of this library. */
    public static Plugins load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (context != null) {
            Plugins found = load(context);
            if (!found.engines.isEmpty()) {
                return found;
            }
        }
        return new Plugins(Plugins.class.getClassLoader());
    }

    /** Searches a class loader and its parents. */
    public static Plugins load(ClassLoader loader) {
        return new Plugins(checkNotNull(loader));
    }

    /** Ties go by class name, so that the order of the class path does not change results. */
    private static <T> ImmutableList<T> ranked(ServiceLoader<T> services, ToIntFunction<T> rank) {
        return ImmutableList.sortedCopyOf(
                Comparator.comparingInt(rank)
                        .reversed()
                        .thenComparing(service -> service.getClass().getName()),
                services);
    }

    /** Returns the engines. */
    public List<EngineProvider> engines() {
        return engines;
    }

    /** Returns the backends of every kind. */
    public List<Backend> backends() {
        return backends;
    }

    /** Returns the providers of upper bounds. */
    public List<BoundProvider> bounds() {
        return bounds;
    }
}
