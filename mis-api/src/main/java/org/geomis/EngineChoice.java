package org.geomis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.jspecify.annotations.Nullable;

/** Picks the first engine and backend, of lists in order of rank, that can do what a builder was asked. */
record EngineChoice(
        Geometry<?> geometry, Set<Capability> required, List<EngineProvider> engines, List<Backend> backends) {

    record Match(EngineProvider provider, @Nullable Backend backend) {}

    Match best(@Nullable String engineName, @Nullable String backendName) {
        if (engineName != null
                && engines.stream().noneMatch(engine -> engine.info().name().equals(engineName))) {
            throw refusal("there is no engine named " + engineName);
        }
        if (backendName != null
                && backends.stream().noneMatch(backend -> backend.name().equals(backendName))) {
            throw refusal("there is no backend named " + backendName);
        }
        List<String> objections = new ArrayList<>();
        for (EngineProvider engine : engines) {
            if ((engineName != null && !engine.info().name().equals(engineName)) || !engine.supports(geometry)) {
                continue;
            }
            List<Backend> usable = backendsOf(engine, backendName);
            Optional<Backend> backend =
                    usable.stream().filter(each -> each.supports(geometry)).findFirst();
            Optional<Capability> lacking = required.stream()
                    .filter(capability -> !engine.info().capabilities().contains(capability))
                    .findFirst();
            String name = engine.info().name();
            if (lacking.isPresent()) {
                objections.add(name + " does not offer " + inWords(lacking.get()));
            } else if (backend.isPresent()
                    || (backendName == null && engine.backendType().isEmpty())) {
                return new Match(engine, backend.orElse(null));
            } else if (backendName == null) {
                objections.add(name + " has no backend for them");
            } else if (usable.isEmpty()) {
                objections.add(name + " does not run on the backend " + backendName);
            } else {
                objections.add("the backend " + backendName + " does not take them ("
                        + usable.get(0).description() + ")");
            }
        }
        String subject = engineName == null ? "no engine can" : "the engine " + engineName + " cannot";
        String reasons = objections.isEmpty()
                ? ""
                : " as asked: " + objections.stream().distinct().collect(joining(", and "));
        throw refusal(subject + " run " + geometry.name() + reasons);
    }

    private List<Backend> backendsOf(EngineProvider engine, @Nullable String name) {
        return backends.stream()
                .filter(backend -> name == null || backend.name().equals(name))
                .filter(backend -> engine.backendType()
                        .map(type -> type.isInstance(backend))
                        .orElse(false))
                .toList();
    }

    private static String inWords(Capability capability) {
        return capability == Capability.EXCHANGE_SIZE
                ? "an exchange size (epsilon or k)"
                : capability.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private IllegalArgumentException refusal(String cause) {
        if (engines.isEmpty()) {
            return new IllegalArgumentException(cause + ". No engine is installed: depend on org.geomis:mis-all.");
        }
        return new IllegalArgumentException(cause + ". Installed engines: "
                + engines.stream().map(engine -> engine.info().toString()).collect(joining(", "))
                + ". Installed backends: "
                + (backends.isEmpty()
                        ? "none"
                        : backends.stream().map(Backend::name).collect(joining(", ")))
                + ".");
    }
}
