package org.geomis.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geomis.formats.io.BlockStream;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Lines;
import org.geomis.formats.io.Refusal;

/** Tells a format from the lines up to the first that is no comment, and then lets them be read again. */
final class Sniffer extends BlockStream {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern JSON_START = Pattern.compile("(?s)\\x1e.*|\\s*+(\\{|\\[\\s*+($|[{\\]])).*");
    private static final Pattern CHROMOSOME =
            Pattern.compile("(?is)(chr|scaffold|contig|[a-z]{2}_?\\d{5}|(\\d+[LR]?|[XYZWM]|MT|[IVX]+)\\s).*");

    private static final String GFF_COLUMNS = "([^\t]*+\t){3}\\d++\t\\d++\t[^\t]*+\t[-+.?]\t[012.]";

    /** Where BED has whole numbers that are not negative, a peak has a fraction or -1. */
    private static final String PEAK_COLUMNS =
            "\\S++\t\\d++\t\\d++\t[^\t]*+\t\\S++\t[-+.](?=(\t\\S++){0,2}\t(-1|\\d++\\.))(\t[-+\\d.eE]++){3}";

    /** Lines that show a format. The first match counts. */
    private static final ImmutableMap<Pattern, Format> SIGNS = ImmutableMap.of(
            Pattern.compile("(?s)##fileformat=VCF.*|#CHROM\tPOS\tID\tREF\t.*"), Format.VCF,
            Pattern.compile("(?s)##gff-version\\s++3.*"), Format.GFF,
            Pattern.compile("(?s)" + GFF_COLUMNS + "\t\\w++ .*"), Format.GTF,
            Pattern.compile("(?s)" + GFF_COLUMNS + "(\t.*)?"), Format.GFF,
            Pattern.compile("(?s)track\\s.*type=narrowPeak.*|" + PEAK_COLUMNS + "\t-?\\d++"), Format.NARROWPEAK,
            Pattern.compile("(?s)track\\s.*type=broadPeak.*|" + PEAK_COLUMNS), Format.BROADPEAK,
            Pattern.compile("(?s)[^\\s,;]++\\s++\\d++\\s++\\d++(\\s.*)?"), Format.BED);

    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();
    private final Expectation expected;
    private final Consumer<String> notes;

    /** The first line that is neither blank nor a comment. */
    private String first = "";

    Sniffer(InputStream source, Expectation expected, Consumer<String> notes) {
        super(source);
        this.expected = expected;
        this.notes = notes;
    }

    /** Returns the format, given what the file's name says, and whether options describe it as a table. */
    Format format(String file, Optional<Format> named, boolean table) throws IOException {
        if (named.isEmpty()) {
            Format shown = table ? Format.CSV : shown(file);
            return shown == Format.BED ? bedOrTable() : shown;
        }
        return switch (named.get()) {
            // ENCODE names its peaks .bed, and an array is often named .jsonl.
            case BED -> {
                Format shown = shown(file);
                yield shown == Format.NARROWPEAK || shown == Format.BROADPEAK ? shown : Format.BED;
            }
            case JSONL ->
                shown(file) == Format.GEOJSON && first.stripLeading().startsWith("[") ? Format.GEOJSON : Format.JSONL;
            default -> named.get();
        };
    }

    /** A table without a header can look like BED, whose first column would then keep all its records apart. */
    private Format bedOrTable() {
        if (expected.numberedColumns().isEmpty() || !first.contains("\t")) {
            return Format.BED;
        }
        if (!CHROMOSOME.matcher(first).matches()) {
            notes.accept("this is read as a table; if the first column is a chromosome, give --format bed");
            return Format.CSV;
        }
        notes.accept("this is read as BED; if the first column is no chromosome, give --format tsv");
        return Format.BED;
    }

    private Format shown(String file) throws IOException {
        Lines lines = new Lines(this);
        boolean comments = false;
        try {
            while (lines.next()) {
                String line = lines.text();
                boolean comment =
                        BedRecords.COMMENT.matcher(line).matches() && (line.startsWith("#") || !line.contains("\t"));
                first = comment || lines.isBlank() ? "" : line;
                if (JSON_START.matcher(line).matches()) {
                    return isWholeRecord(lines.bytes()) ? Format.JSONL : Format.GEOJSON;
                }
                for (Map.Entry<Pattern, Format> sign : SIGNS.entrySet()) {
                    boolean applies = !comment || sign.getValue() != Format.BED;
                    if (applies && sign.getKey().matcher(line).matches()) {
                        return sign.getValue();
                    }
                }
                if (!first.isEmpty()) {
                    return Format.CSV;
                }
                comments |= comment;
            }
        } catch (Refusal unreadable) {
            throw unreadable.at(file, lines.number());
        }
        return comments ? Format.BED : Format.CSV;
    }

    /** An object with an array of records is a collection, unless its other members make it a record itself. */
    private boolean isWholeRecord(Bytes line) throws IOException {
        try (JsonParser parser = Json.parser(line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            List<String> names = new ArrayList<>();
            boolean holdsRecords = false;
            String type = "";
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken value = parser.nextToken();
                holdsRecords |= JsonDocument.holdsRecords(name, value);
                type = name.equals("type") ? parser.getText() : type;
                names.add(name);
                parser.skipChildren();
            }
            if (!holdsRecords || type.equals("Feature") || names.contains("geometry") || names.contains("op")) {
                return true;
            }
            // A collection has a bbox too.
            if (!names.contains("image_id")) {
                names.remove("bbox");
            }
            return !type.equals("FeatureCollection") && expected.accepts(new Header(names, Header.Style.OBJECT));
        } catch (JsonProcessingException partOfADocument) {
            return false;
        }
    }

    InputStream rewound() {
        return new SequenceInputStream(new ByteArrayInputStream(seen.toByteArray()), source);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = seen.size() < MOST_BYTES ? source.read(target, offset, length) : -1;
        seen.write(target, offset, Math.max(count, 0));
        return count;
    }
}
