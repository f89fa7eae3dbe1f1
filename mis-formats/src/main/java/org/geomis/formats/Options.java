package org.geomis.formats;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Options with their values as they are typed, in the order in which they first came. */
public record Options(Map<Option<?>, List<String>> typed) {
    public static final Options NONE = new Options(Map.of());

    public Options {
        typed = ImmutableMap.copyOf(typed);
    }

    public boolean has(Option<?> option) {
        return typed.containsKey(option);
    }

    /** Returns whether any of these is there, and not turned off by an empty value. */
    public boolean hasAny(Option<?>... options) {
        return Stream.of(options)
                .anyMatch(option -> has(option) && !texts(option).equals(List.of("")));
    }

    public List<String> texts(Option<?> option) {
        return typed.getOrDefault(option, List.of());
    }

    /** Returns the last value as it was typed; empty if there is none. */
    public String text(Option<?> option) {
        return has(option) ? texts(option).get(texts(option).size() - 1) : "";
    }

    public <T> @Nullable T get(Option<T> option) {
        return has(option) ? option.parser().apply(text(option)) : null;
    }

    public <T> T get(Option<T> option, T otherwise) {
        return Objects.requireNonNullElse(get(option), otherwise);
    }

    /** Returns these options with one more, or if it has no values without it. */
    public Options with(Option<?> option, List<String> values) {
        Map<Option<?>, List<String>> more = new LinkedHashMap<>(typed);
        more.put(option, List.copyOf(values));
        more.values().removeIf(List::isEmpty);
        return new Options(more);
    }

    public Options with(Option<?> option, String value) {
        return with(option, List.of(value));
    }

    public Options only(Predicate<Option<?>> kept) {
        return new Options(Maps.filterKeys(typed, kept::test));
    }
}
