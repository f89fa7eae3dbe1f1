package org.geomis.records;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geomis.formats.Decision;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.io.Console;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.reading.Reading;
import org.jspecify.annotations.Nullable;

/** All the decisions about one file. Each doubt is noted once, however many rows and files raise it. */
final class Explanation {
    private final Console console;
    private final Set<Object> noted;

    /** Those about the whole file, which win over those about its headers. */
    private final Map<Option<?>, Decision> overall = new LinkedHashMap<>();

    private final Map<Option<?>, Decision> agreed = new LinkedHashMap<>();
    private final Set<Option<?>> disputed = new LinkedHashSet<>();
    private boolean hasReading;

    /** {@code noted} has what the run has said already. */
    Explanation(Console console, Set<Object> noted) {
        this.console = console;
        this.noted = noted;
    }

    void note(String note) {
        if (noted.add(note)) {
            console.note(note);
        }
    }

    void noteIfDoubt(Decision decision, String place) {
        if (decision.isDoubt()
                && noted.add(place.isEmpty() ? decision.option() : List.of(decision.option(), decision.values()))) {
            console.note(place + decision.reason());
        }
    }

    /** Takes a decision about the whole file; {@code place} comes before its note. */
    void add(Decision decision, String place) {
        noteIfDoubt(decision, place);
        overall.put(decision.option(), decision);
    }

    /** Objects of JSON may each have other keys, and no option can say what differs between them. */
    void add(Reading reading) {
        Map<Option<?>, Decision> own = new LinkedHashMap<>();
        reading.decisions()
                .forEach(each -> own.merge(
                        each.option(), each, (a, b) -> a.isDoubt() && a.values().equals(b.values()) ? a : b));
        if (!hasReading) {
            agreed.putAll(own);
        }
        hasReading = true;
        for (Option<?> option : Sets.union(own.keySet(), agreed.keySet())) {
            if (!Objects.equals(values(own.get(option)), values(agreed.get(option)))) {
                disputed.add(option);
            }
        }
    }

    private static List<String> values(@Nullable Decision decision) {
        return decision == null ? List.of() : decision.values();
    }

    /**
     * Returns a line of options that can be pasted, and a line for each decision.
     *
     * @param harmless says whether some options leave the obstacles as they are, since those are read with the same
     */
    String text(Options stated, Options others, Predicate<Options> harmless) {
        Map<Option<?>, Decision> all = new LinkedHashMap<>(overall);
        agreed.forEach(all::putIfAbsent);
        all.keySet().removeAll(disputed);
        List<Option<?>> conflicting = new ArrayList<>();
        Options pinned = stated;
        for (RecordOptions.Topic open : RecordOptions.Topic.values()) {
            pinned = with(stated, all.values());
            if (harmless.test(pinned)) {
                break;
            }
            all.keySet().removeIf(option -> RecordOptions.topic(option) == open && conflicting.add(option));
            pinned = stated;
        }
        String line = Stream.of(pinned, others)
                .flatMap(options -> options.typed().entrySet().stream())
                .map(each -> each.getKey().typed(each.getValue()))
                .collect(joining(" ", "", "\n"));
        return line
                + all.values().stream()
                        .filter(decision -> !decision.values().isEmpty())
                        .map(decision -> decision.option().typed(decision.values()) + ": "
                                + (decision.isDoubt() ? "a doubt: " : "") + decision.reason() + "\n")
                        .collect(joining())
                + disputed.stream()
                        .map(option -> option.name() + " is left open: it differs with the keys of each record\n")
                        .collect(joining())
                + conflicting.stream()
                        .map(option -> option.name() + " is left open, lest it change the obstacles\n")
                        .collect(joining());
    }

    private static Options with(Options stated, Collection<Decision> decisions) {
        Options options = stated;
        for (Decision decision : decisions) {
            options = options.with(decision.option(), decision.values());
        }
        return options;
    }
}
