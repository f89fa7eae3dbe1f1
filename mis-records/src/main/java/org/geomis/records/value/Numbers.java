package org.geomis.records.value;

import static org.geomis.formats.Refusal.quote;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file exactly. The first number that can be read in only one way fixes the decimal mark, and
 * one that contradicts it stops the run.
 */
public final class Numbers {
    private static final CharMatcher PLAIN =
            CharMatcher.anyOf("0123456789+-.eE").precomputed();
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final String ADVICE = "; say which with --decimal point or --decimal comma";

    /** A decimal mark. The other one may separate thousands, as may spaces and apostrophes. */
    public enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char symbol;
        private final Pattern number;

        Mark(char symbol, char thousands) {
            this.symbol = symbol;
            number = Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(?:[" + thousands + " '\u2019]\\d{3})++)([" + symbol
                    + "]\\d*)?([eE][+-]?\\d+)?");
        }

        private boolean reads(String text) {
            return number.matcher(text).matches();
        }

        private String toPlain(String text) {
            return PLAIN.and(CharMatcher.isNot('.'))
                    .or(CharMatcher.is(symbol))
                    .retainFrom(text)
                    .replace(symbol, '.');
        }
    }

    private final boolean commasAreUsual;
    private final boolean given;
    private final Consumer<String> notes;
    private @Nullable Mark mark;
    private String precedent = "";

    /** Whether the mark rests only on a number such as 1.234, which is no ground for dropping the other mark. */
    private boolean assumed;

    /**
     * Starts a file.
     *
     * @param mark the decimal mark, if it is known
     * @param commasAreUsual whether the file is of a kind that usually has decimal commas
     */
    public Numbers(@Nullable Mark mark, boolean commasAreUsual, Consumer<String> notes) {
        this.mark = mark;
        this.commasAreUsual = commasAreUsual;
        this.notes = notes;
        given = mark != null;
    }

    /** Returns the decimal mark that the numbers so far have shown; null if none has. */
    public @Nullable Mark shown() {
        return given ? null : mark;
    }

    /** Returns whether text is written like a number, with either mark. */
    public static boolean looksLikeOne(String field) {
        String text = field.replace('\u2212', '-');
        return CharMatcher.inRange('0', '9').matchesAnyOf(text) && (Mark.POINT.reads(text) || Mark.COMMA.reads(text));
    }

    /** Reads a number with a decimal point and no separators; {@code what} names it in messages. */
    public static BigDecimal plain(String text, String what) {
        checkLength(text, what);
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException malformed) {
            throw text.matches("[+-]?[\\d.]+[eE][+-]?\\d{9,}") ? exponentTooLarge(text, what) : notANumber(text, what);
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs((long) value.precision() - value.scale() - 1) > Limits.EXPONENT) {
            throw exponentTooLarge(text, what);
        }
        return value;
    }

    /** Reads a field; {@code what} names it in messages. */
    public BigDecimal read(String field, String what) {
        checkLength(field, what);
        if (PLAIN.matchesAllOf(field) && (field.indexOf('.') < 0 || (mark == Mark.POINT && !assumed))) {
            return plain(field, what);
        }
        // Normalizing would turn a power or a footnote into more digits.
        if (field.codePoints().anyMatch(letter -> Character.getType(letter) == Character.OTHER_NUMBER)) {
            throw notANumber(field, what);
        }
        String text = Normalizer.normalize(field, Normalizer.Form.NFKC).replace('\u2212', '-');
        checkLength(text, what);
        boolean point = Mark.POINT.reads(text);
        boolean comma = Mark.COMMA.reads(text);
        if ((!point && !comma) || CharMatcher.inRange('0', '9').matchesNoneOf(text)) {
            throw notANumber(field, what);
        }
        Mark used;
        if (point != comma) {
            used = settle(point ? Mark.POINT : Mark.COMMA, field, what);
            assumed = false;
        } else {
            used = EITHER_WAY.matcher(text).matches() ? choose(text, what) : ofSeveralGroups(text, what);
        }
        return plain(used.toPlain(text), what);
    }

    /** A number that both marks read, and that is not {@link #EITHER_WAY}, has no mark or one after a space. */
    private Mark ofSeveralGroups(String text, String what) {
        return text.contains(".") || text.contains(",") ? choose(text, what) : Mark.POINT;
    }

    private Mark choose(String text, String what) {
        Mark written = text.contains(",") ? Mark.COMMA : Mark.POINT;
        if (mark != null && (!assumed || mark == written)) {
            return mark;
        }
        if (written == Mark.COMMA && !commasAreUsual) {
            throw new Refusal(
                    what + " is " + quote(text) + ", where the comma may mark decimals or thousands" + ADVICE);
        }
        if (written == Mark.POINT && commasAreUsual && mark == null) {
            notes.accept("the point in " + quote(text) + " is read as a decimal mark; if it marks thousands, give"
                    + " --decimal comma");
        }
        assumed = true;
        return settle(written, text, what);
    }

    private Mark settle(Mark needed, String text, String what) {
        if (mark == null) {
            mark = needed;
            precedent = text;
        } else if (mark != needed) {
            throw given
                    ? new BadRecord(what + " is " + quote(text) + ", but the decimal mark is '" + mark.symbol + "'")
                    : new Refusal(what + " is " + quote(text) + ", after " + quote(precedent)
                            + ", so the decimal mark is unclear" + ADVICE);
        }
        return needed;
    }

    private static void checkLength(String text, String what) {
        if (text.isEmpty()) {
            throw new BadRecord(what + " is empty");
        }
        if (text.length() > Limits.NUMBER_LENGTH) {
            throw new BadRecord(what + " is longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
        }
    }

    private static BadRecord notANumber(String text, String what) {
        return new BadRecord(what + " is " + quote(text) + ", which is not a finite number");
    }

    private static BadRecord exponentTooLarge(String text, String what) {
        return new BadRecord(what + " is " + quote(text) + ", whose exponent passes the limit of " + Limits.EXPONENT);
    }
}
