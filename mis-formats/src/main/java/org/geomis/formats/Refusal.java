package org.geomis.formats;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bad usage or input, in words for the user. It ends the run with status 2, and never shows a stack trace. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_QUOTED = 60;

    private @Nullable String place;

    public Refusal(String cause) {
        super(cause, null, false, false);
    }

    /** Returns the refusal for a failed read or write, such as {@code of("cannot read a.csv", failure)}. */
    public static Refusal of(String action, IOException failure) {
        return new Refusal(action + ": " + reason(failure));
    }

    public static void refuseIf(boolean wrong, String cause) {
        if (wrong) {
            throw new Refusal(cause);
        }
    }

    /** Names the place, unless one is named already. */
    public final Refusal at(String file, long line) {
        return at(file + ", line " + line);
    }

    /** Names the place, unless one is named already. */
    public final Refusal at(String where) {
        if (place == null) {
            place = where;
        }
        return this;
    }

    @Override
    public final String getMessage() {
        return (place == null ? "" : place + ": ") + super.getMessage();
    }

    /** Quotes a piece of input for a message: short, and with no control characters. */
    public static String quote(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** Replaces the characters that a terminal would obey instead of show. */
    public static String printable(String text) {
        return CharMatcher.javaIsoControl().replaceFrom(text, '?');
    }

    /** Says why a read or write failed, without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "an input or output error");
    }
}
