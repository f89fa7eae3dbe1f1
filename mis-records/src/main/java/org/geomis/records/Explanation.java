package org.geomis.records;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geomis.formats.io.Console;
import org.geomis.formats.options.Decision;
import org.geomis.formats.options.Option;
import org.geomis.formats.options.Options;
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
        if (decision.isDoubt() && noted.add(decision.option())) {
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

    /** Returns a line of options that can be pasted, and a line for each decision. */
    String text(Options stated) {
        Map<Option<?>, Decision> all = new LinkedHashMap<>(overall);
        agreed.forEach(all::putIfAbsent);
        all.keySet().removeAll(disputed);
        Options pinned = stated;
        StringBuilder reasons = new StringBuilder();
        for (Decision decision : all.values()) {
            pinned = pinned.with(decision.option(), decision.values());
            if (!decision.values().isEmpty()) {
                reasons.append(decision.option().typed(decision.values()) + ": "
                        + (decision.isDoubt() ? "a doubt: " : "") + decision.reason() + "\n");
            }
        }
        disputed.forEach(
                option -> reasons.append(option.name() + " is left open: it differs with the keys of each record\n"));
        return pinned.typed().entrySet().stream()
                        .map(each -> each.getKey().typed(each.getValue()))
                        .collect(joining(" "))
                + "\n" + reasons;
    }
}
