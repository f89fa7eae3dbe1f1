package org.geomis.icalendar;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One content line, unfolded. Names are in upper case. */
record Property(String name, Map<String, String> parameters, String value) {
    private static final Pattern NAME = Pattern.compile("[\\w.-]++(?=[;:])");

    /** The value stops at a separator outside quotes. */
    private static final Pattern PARAMETER = Pattern.compile(";([^=;:]*+)=?((?:\"[^\"]*+\"|[^;:])*+)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\,;nN])");
    private static final Pattern ELEMENT = Pattern.compile("(?s)(?:\\\\.|[^,])++");

    /** Returns null for a line that is none, such as the rest of a description that was not folded. */
    static @Nullable Property parse(String line) {
        Matcher name = NAME.matcher(line);
        if (!name.lookingAt()) {
            return null;
        }
        Map<String, String> parameters = new HashMap<>(2);
        Matcher parameter = PARAMETER.matcher(line);
        int at = name.end();
        for (; parameter.region(at, line.length()).lookingAt(); at = parameter.end()) {
            parameters.put(
                    Ascii.toUpperCase(parameter.group(1)), parameter.group(2).replace("\"", ""));
        }
        return at == line.length()
                ? null
                : new Property(
                        Ascii.toUpperCase(name.group()),
                        parameters,
                        line.substring(at + 1).strip());
    }

    String parameter(String key) {
        return parameters.getOrDefault(key, "");
    }

    String text() {
        return unescaped(value);
    }

    /** Returns the values between its commas. */
    Stream<String> elements() {
        return ELEMENT.matcher(value)
                .results()
                .map(element -> unescaped(element.group()).strip());
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> escape.group(1).equalsIgnoreCase("n") ? "\n" : "$1");
    }

    static String escaped(String text) {
        return text.replaceAll("[\\\\,;]", "\\\\$0").replaceAll("\\R", "\\\\n");
    }
}
