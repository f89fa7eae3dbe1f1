package org.geomis.maps;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/** Splits a label into its lines. */
final class Lines {
    private static final Pattern BREAK = Pattern.compile("\\R");

    private static final CharMatcher BREAKS =
            CharMatcher.inRange('\n', '\r').or(CharMatcher.anyOf("\u0085\u2028\u2029"));

    private Lines() {}

    /** Leaves out empty lines at the end. */
    static String[] of(String text) {
        return BREAKS.matchesNoneOf(text) ? new String[] {text} : BREAK.split(text, 0);
    }
}
