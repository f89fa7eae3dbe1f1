package org.geomis.formats;

import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Something that the user can state about a file.
 *
 * @param label stands for the value in the help; bars part the values of a fixed list
 * @param parser throws a {@link Refusal} for a bad value
 * @param <T> the type of its value
 */
public record Option<T>(String name, String label, String description, Arity arity, Function<String, T> parser) {
    /** How an option is written. */
    public enum Arity {
        FLAG,
        /** A flag that has an opposite, as {@code --header} has {@code --no-header}. */
        NEGATABLE,
        ONE,
        MANY
    }

    public static <T> Option<T> of(String name, String label, String description, Function<String, T> parser) {
        return new Option<>(name, label, description, Arity.ONE, parser);
    }

    public static Option<String> text(String name, String label, String description) {
        return of(name, label, description, text -> text);
    }

    public static Option<Boolean> flag(String name, String description) {
        return new Option<>(name, "", description, Arity.FLAG, Boolean::parseBoolean);
    }

    public static <E extends Enum<E>> Option<E> oneOf(String name, Class<E> type, String description) {
        String label = Stream.of(type.getEnumConstants()).map(Option::word).collect(joining("|"));
        return of(
                name,
                label,
                description,
                text -> Stream.of(type.getEnumConstants())
                        .filter(constant -> constant.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("expected " + label + ", but it is " + quote(text))));
    }

    /** Returns a constant as it is typed. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public Option<T> as(Arity other) {
        return new Option<>(name, label, description, other, parser);
    }

    public boolean isFlag() {
        return arity == Arity.FLAG || arity == Arity.NEGATABLE;
    }

    /** Returns this option with its values, as a shell takes them. */
    public String typed(List<String> values) {
        return values.stream().map(this::typed).collect(joining(" "));
    }

    private String typed(String value) {
        if (isFlag()) {
            return Boolean.parseBoolean(value) ? name : arity == Arity.FLAG ? "" : "--no-" + name.substring(2);
        }
        String word = value.matches("[\\w.,:/+-]*") ? value : "'" + value.replace("'", "'\\''") + "'";
        return name + (value.isEmpty() || value.startsWith("-") ? "=" : " ") + word;
    }
}
