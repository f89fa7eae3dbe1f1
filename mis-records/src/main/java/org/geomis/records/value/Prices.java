package org.geomis.records.value;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import java.util.Currency;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/** Takes the currency off the amounts of one column, which must all have the same. */
public final class Prices {
    private static final String CURRENCY = "([A-Z]{0,3}\\p{Sc}|[A-Z]{3}|kr\\.?|Fr\\.|z\u0142|K\u010D|Ft)";
    private static final Pattern BEFORE = Pattern.compile("([-+]?)" + CURRENCY + "\\h*+([-+\\d.].*)");
    private static final Pattern AFTER = Pattern.compile("(.*\\d)\\h*+" + CURRENCY);

    private String currency = "";

    /** Returns the number of a price, as it is written; null for any other text. */
    public @Nullable String amount(String text, String what) {
        if (text.length() > Limits.NUMBER_LENGTH
                || (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1)))) {
            return null;
        }
        Matcher before = BEFORE.matcher(text);
        Matcher after = AFTER.matcher(text);
        String found = before.matches() ? before.group(2) : after.matches() ? after.group(2) : "";
        if (found.isEmpty()
                || (!found.equals(currency)
                        && found.matches("[A-Z]{3}")
                        && Currency.getAvailableCurrencies().stream()
                                .noneMatch(known -> known.getCurrencyCode().equals(found)))) {
            return null;
        }
        refuseIf(
                !currency.isEmpty() && !currency.equals(found),
                what + " is " + quote(text) + ", but those before it are in " + currency
                        + "; convert them to one currency");
        currency = found;
        return before.matches() ? before.group(1) + before.group(3) : after.group(1);
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }
}
