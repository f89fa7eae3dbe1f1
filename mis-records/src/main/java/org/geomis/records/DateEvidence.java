package org.geomis.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Input;
import org.geomis.formats.io.Lines;
import org.geomis.formats.io.Refusal;

/** Looks ahead for a date such as 3/14/2027, since a sorted file opens with some that can be read either way. */
final class DateEvidence {
    private static final String MONTH = "(0?[1-9]|1[0-2])";
    private static final String NO_MONTH = "(1[3-9]|2\\d|3[01])";
    private static final String EVIDENT =
            "(?<![\\w/-])(" + MONTH + "[/-]" + NO_MONTH + "|" + NO_MONTH + "[/-]" + MONTH + ")[/-]\\d{%d}(?![\\d/-])";

    private DateEvidence() {}

    /** Returns the first such date, with a year of so many digits, of a file that can be read twice. */
    static Optional<String> in(String file, int yearDigits, Console console) {
        if (file.equals(Input.STANDARD_INPUT) || !Files.isRegularFile(Path.of(file))) {
            return Optional.empty();
        }
        Pattern evident = Pattern.compile(EVIDENT.replace("%d", Integer.toString(yearDigits)));
        try (Input input = Input.open(file, ISO_8859_1, console, () -> {})) {
            Lines lines = new Lines(input.bytes());
            while (lines.next()) {
                Matcher date = evident.matcher(lines.text());
                if (date.find()) {
                    return Optional.of(date.group());
                }
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + file, failure);
        }
    }
}
