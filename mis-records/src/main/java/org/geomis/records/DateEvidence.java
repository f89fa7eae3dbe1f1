package org.geomis.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.geomis.formats.FileOptions.ENCODING;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.Decisions;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.InputFile;
import org.geomis.formats.io.Lines;

/** Looks ahead for a date such as 3/14/2027, since a sorted file opens with some that can be read either way. */
final class DateEvidence {
    private static final String MONTH = "(0?[1-9]|1[0-2])";
    private static final String NO_MONTH = "(1[3-9]|2\\d|3[01])";
    private static final String EVIDENT =
            "(?<![\\w/-])(" + MONTH + "[/-]" + NO_MONTH + "|" + NO_MONTH + "[/-]" + MONTH + ")[/-]\\d{%d}(?![\\d/-])";

    private DateEvidence() {}

    /** Returns the first such date, with a year of so many digits, of a file that can be read twice. */
    static Optional<String> in(String file, int yearDigits, Console console) {
        if (!InputFile.isRegular(file)) {
            return Optional.empty();
        }
        Pattern evident = Pattern.compile(EVIDENT.replace("%d", Integer.toString(yearDigits)));
        Decisions anyText = new Decisions(Options.NONE.with(ENCODING, ISO_8859_1.name()), decision -> {});
        try (InputFile input = new InputFile(file, null, anyText, console, () -> {})) {
            Lines lines = new Lines(input.text());
            while (lines.next()) {
                Matcher date = evident.matcher(lines.text());
                if (date.find()) {
                    return Optional.of(date.group());
                }
            }
            return Optional.empty();
        } catch (Refusal noText) {
            // Any fault of a text file is met again, with its line.
            return Optional.empty();
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + file, failure);
        }
    }
}
