package org.geomis.maps;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;

/** The advances of Helvetica and Arial, in thousandths of the font size. The table, advances.txt, names its sources. */
final class Helvetica implements TextMeasure {
    static final Helvetica INSTANCE = new Helvetica();

    /** East Asian characters are this wide, and the letters of most other scripts are narrower. */
    private static final int FULL_WIDTH = 1000;

    private static final int EMOJI = 1400;
    private static final int BROAD_LETTER = 1600;
    private static final int EMOJI_SELECTOR = 0xFE0F;

    /** By code point, with 0 for those that the fonts lack. */
    private final short[] table = new short[Character.MAX_VALUE + 1];

    private Helvetica() {
        try {
            for (String line : Resources.readLines(
                    Objects.requireNonNull(Helvetica.class.getResource("advances.txt")), US_ASCII)) {
                if (!line.startsWith("#")) {
                    List<String> fields = Splitter.on(' ').splitToList(line);
                    int codePoint = Integer.parseInt(fields.get(0), 16);
                    for (String advance : fields.subList(1, fields.size())) {
                        table[codePoint++] = Short.parseShort(advance);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Joined emoji count one by one, as a font without their ligature draws them. */
    @Override
    public double advance(String line) {
        long total = 0;
        int last = EMOJI;
        String composed = Normalizer.normalize(line, Normalizer.Form.NFC);
        for (int at = 0, codePoint; at < composed.length(); at += Character.charCount(codePoint)) {
            codePoint = composed.codePointAt(at);
            // The selector turns the character before it, even a digit, into an emoji.
            last = codePoint == EMOJI_SELECTOR ? Math.max(0, EMOJI - last) : advance(codePoint);
            total += last;
        }
        return total / 1000.0;
    }

    private int advance(int codePoint) {
        if (codePoint < table.length && table[codePoint] > 0) {
            return table[codePoint];
        }
        return switch (Character.getType(codePoint)) {
            case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> 0;
            case Character.CONTROL -> table[' '];
            case Character.OTHER_SYMBOL, Character.MODIFIER_SYMBOL, Character.MATH_SYMBOL, Character.UNASSIGNED ->
                EMOJI;
            default -> estimate(codePoint);
        };
    }

    private static int estimate(int codePoint) {
        return switch (Character.UnicodeScript.of(codePoint)) {
            case HAN -> FULL_WIDTH;
            case TAMIL, MALAYALAM, SINHALA, KANNADA, TELUGU, MYANMAR, KHMER, JAVANESE, BALINESE -> BROAD_LETTER;
            default -> Character.isBmpCodePoint(codePoint) ? FULL_WIDTH : BROAD_LETTER;
        };
    }
}
