package org.geomis.formats;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.FileOptions.FORMAT;
import static org.geomis.formats.FileOptions.HEADER;
import static org.geomis.formats.FileOptions.QUOTES;
import static org.geomis.formats.FileOptions.SEPARATOR;
import static org.geomis.formats.FileOptions.SKIP_LINES;
import static org.geomis.formats.io.Refusal.quote;
import static org.geomis.formats.io.Refusal.refuseIf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.geomis.formats.io.Refusal;
import org.geomis.formats.options.Decisions;
import org.geomis.formats.options.Option;
import org.geomis.formats.options.Options;

/** The installed formats. */
public final class Formats {
    private static final List<Format> INSTALLED =
            ServiceLoader.load(Format.class, Format.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Formats() {}

    public static List<String> names() {
        return INSTALLED.stream()
                .flatMap(format -> format.names().stream())
                .sorted()
                .toList();
    }

    /** Returns whether a file of this name would be taken for something else than the format that it holds. */
    public static boolean isMisnamed(String file, String format) {
        String extension =
                file.toLowerCase(Locale.ROOT).replaceFirst("\\.b?gz$", "").replaceFirst("(?s).*\\.", "");
        return !extension.equals(format)
                && (names().contains(extension) || extension.matches("json|txt"))
                && INSTALLED.stream()
                        .anyMatch(each -> !each.isText()
                                && (each.names().contains(format)
                                        || each.names().contains(extension)));
    }

    /** Returns the options that say how a file is written. */
    public static List<Option<?>> options() {
        return Stream.concat(FileOptions.ALL.stream(), INSTALLED.stream().flatMap(format -> format.options().stream()))
                .toList();
    }

    /** Starts reading, in the format that is stated, or else that the first clue shows. What nothing claims is a table. */
    public static Rows open(Input input, Decisions decisions, Expectation expected) throws IOException {
        Options stated = decisions.stated();
        for (Format.Clue clue : Format.Clue.values()) {
            boolean isTable = (clue != Format.Clue.FIRST_BYTES && stated.has(SEPARATOR))
                    || (clue == Format.Clue.FIRST_LINES && stated.hasAny(HEADER, QUOTES, SKIP_LINES));
            for (Format format : INSTALLED) {
                if (!isTable && !decisions.options().has(FORMAT)) {
                    format.recognize(clue, input, decisions, expected);
                }
            }
        }
        if (!decisions.options().has(FORMAT)) {
            decisions.fill(FORMAT, "csv", "nothing shows another format");
        }
        String name = requireNonNull(decisions.options().get(FORMAT));
        Format chosen = INSTALLED.stream()
                .filter(format -> format.names().contains(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "there is no format named " + quote(name) + "; the formats are " + String.join(", ", names())));
        for (Option<?> option : options()) {
            boolean foreign =
                    !FileOptions.ALL.contains(option) && !chosen.options().contains(option);
            refuseIf(foreign && stated.has(option), option.name() + " is not for " + name);
        }
        return chosen.open(name, input, decisions, expected);
    }
}
