package org.geomis.formats.io;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.FileOptions.ENCODING;
import static org.geomis.formats.FileOptions.FORMAT;
import static org.geomis.formats.FileOptions.HEADER;
import static org.geomis.formats.FileOptions.QUOTES;
import static org.geomis.formats.FileOptions.SEPARATOR;
import static org.geomis.formats.FileOptions.SKIP_LINES;
import static org.geomis.formats.FileOptions.ZONE;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;

/** The installed formats, for one run. */
public final class Formats {
    public static final ImmutableList<Option<?>> SHARED_OPTIONS =
            ImmutableList.of(FORMAT, ENCODING, SEPARATOR, SKIP_LINES, HEADER, QUOTES, ZONE);

    private final List<Format> installed;

    /** The options of the formats that the run has opened. */
    private final Set<Option<?>> taken = new HashSet<>(SHARED_OPTIONS);

    public Formats(ClassLoader loader) {
        installed = ServiceLoader.load(Format.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    public List<String> names() {
        return installed.stream()
                .flatMap(format -> format.names().stream())
                .sorted()
                .toList();
    }

    /** Returns whether a file of this name would be taken for something else than the format that it holds. */
    public boolean isMisnamed(String file, String format) {
        String extension =
                file.toLowerCase(Locale.ROOT).replaceFirst("\\.b?gz$", "").replaceFirst("(?s).*\\.", "");
        return !extension.equals(format)
                && (names().contains(extension) || extension.matches("json|txt"))
                && installed.stream()
                        .anyMatch(each -> !each.isText()
                                && (each.names().contains(format)
                                        || each.names().contains(extension)));
    }

    /** Returns the options that say how a file is written. */
    public List<Option<?>> options() {
        return Stream.concat(SHARED_OPTIONS.stream(), installed.stream().flatMap(format -> format.options().stream()))
                .toList();
    }

    /**
     * Starts reading, in the format that is stated, or else that the first clue shows. What nothing claims is a table.
     *
     * @param last whether no file of another format follows, so that an option which none has taken is refused
     */
    public Rows open(Input input, Decisions decisions, Expectation expected, boolean last) throws IOException {
        Options stated = decisions.stated();
        for (Format.Clue clue : Format.Clue.values()) {
            boolean isTable = (clue != Format.Clue.FIRST_BYTES && stated.has(SEPARATOR))
                    || (clue == Format.Clue.FIRST_LINES && stated.hasAny(HEADER, QUOTES, SKIP_LINES));
            for (Format format : installed) {
                if (!isTable && !decisions.options().has(FORMAT)) {
                    format.recognize(clue, input, decisions, expected);
                }
            }
        }
        if (!decisions.options().has(FORMAT)) {
            decisions.fill(FORMAT, "csv", "nothing shows another format");
        }
        String name = requireNonNull(decisions.options().get(FORMAT));
        Format chosen = installed.stream()
                .filter(format -> format.names().contains(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "there is no format named " + quote(name) + "; the formats are " + String.join(", ", names())));
        taken.addAll(chosen.options());
        for (Option<?> option : options()) {
            refuseIf(last && stated.has(option) && !taken.contains(option), option.name() + " is not for " + name);
        }
        return chosen.open(name, input, decisions, expected);
    }
}
