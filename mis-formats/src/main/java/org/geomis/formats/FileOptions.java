package org.geomis.formats;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;

/** The options that say how a file is written. A {@link Format} may bring more. */
public final class FileOptions {
    public static final Option<String> FORMAT = Option.of(
            "--format",
            "FORMAT",
            "The format (default: by the name and the first bytes).",
            name -> name.toLowerCase(Locale.ROOT));
    public static final Option<Charset> ENCODING =
            Option.of("--encoding", "NAME", "The encoding, such as windows-1251.", FileOptions::charset);
    public static final Option<Character> SEPARATOR = Option.of(
            "--separator",
            "CHAR|tab|space",
            "What separates a table's fields; space is any run of blanks.",
            FileOptions::separator);
    public static final Option<Integer> SKIP_LINES =
            Option.of("--skip-lines", "N", "The lines above a table.", FileOptions::count);
    public static final Option<Boolean> HEADER = Option.flag(
                    "--header", "Whether a table's first row names its columns.")
            .as(Option.Arity.NEGATABLE);
    public static final Option<Boolean> QUOTES = Option.flag(
                    "--quotes", "Whether quotes in a table enclose fields, or are text.")
            .as(Option.Arity.NEGATABLE);

    public static final Option<ZoneId> ZONE = Option.of(
            "--zone", "ZONE", "The zone of times that have none, such as UTC or Europe/Oslo.", FileOptions::zone);

    private FileOptions() {}

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("there is no encoding named " + quote(name));
        }
    }

    private static char separator(String word) {
        String letter = word.matches("(?i)tab|\\\\t") ? "\t" : word.equalsIgnoreCase("space") ? " " : word;
        refuseIf(
                !letter.matches("[^\"\r\n]") || letter.length() > 1,
                "it must be tab, space, or one character but a quote");
        return letter.charAt(0);
    }

    private static int count(String digits) {
        refuseIf(!digits.matches("\\d{1,9}"), "it must be a number of lines");
        return Integer.parseInt(digits);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new Refusal("there is no zone named " + quote(name));
        }
    }
}
