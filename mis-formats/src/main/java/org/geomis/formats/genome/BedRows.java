package org.geomis.formats.genome;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.io.InputFile;
import org.geomis.formats.io.Lines;

/**
 * BED, and the peak formats that rename its columns. Any run of tabs and spaces separates fields, but a file of single
 * tabs may have spaces in a field, or nothing. So a line is split at tabs unless only the other way makes sense of it.
 */
final class BedRows extends GenomeRows {

    private static final Pattern COLUMN_NAMES = Pattern.compile("(?is)\\S+\\s+\\w*start\\s+\\w*(end|stop)(\\s.*)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,eE+]*");
    private static final String BED6 = "chrom start end name score strand ";
    private static final List<String> BED12 = names("thickStart thickEnd itemRgb blockCount blockSizes blockStarts");
    private static final int START = 1;
    private static final int END = 2;
    private static final int SCORE = 4;
    private static final int STRAND = 5;

    private final Header header;
    private boolean seenRecord;
    private long start;
    private long end;

    /** Whether it is known how the fields after the end are separated. */
    private boolean settled;

    /** The number of fields of the first record, which all are meant to have. */
    private int usualWidth;

    BedRows(Lines lines, String format) {
        super(lines);
        header = header(
                switch (format) {
                    case "narrowpeak" -> names("signalValue pValue qValue peak");
                    case "broadpeak" -> names("signalValue pValue qValue");
                    default -> BED12;
                },
                Map.of(),
                BedRows::bedColumn);
    }

    private static List<String> names(String afterStrand) {
        return Splitter.on(' ').splitToList(BED6 + afterStrand);
    }

    private static OptionalInt bedColumn(String name) {
        return IntStream.range(0, BED12.size())
                .filter(column -> BED12.get(column).equalsIgnoreCase(name.replaceAll("[-_ ]", "")))
                .findFirst();
    }

    @Override
    boolean begin(byte first) {
        if (((first == '#' || first == 't' || first == 'b')
                        && InputFile.COMMENT.matcher(lines.text()).matches())
                || (!seenRecord && COLUMN_NAMES.matcher(lines.text()).matches())) {
            return false;
        }
        seenRecord = true;
        settled = false;
        if (!readEnds() && !hasNumericEnds()) {
            boolean tabbed = has(END);
            splitAtTabs(false);
            settled = true;
            if (!readEnds() && tabbed && !hasNumericEnds()) {
                splitAtTabs(true);
                readEnds();
            }
        }
        return true;
    }

    private boolean readEnds() {
        start = number(START);
        end = number(END);
        return start != NOT_DIGITS && end != NOT_DIGITS;
    }

    private boolean hasNumericEnds() {
        return has(END)
                && NUMBER.matcher(text(START)).matches()
                && NUMBER.matcher(text(END)).matches();
    }

    /** Only a line that is read beyond its end pays for this. */
    private void settle(int column) {
        if (column <= END || settled) {
            return;
        }
        settled = true;
        int width = width();
        if (width != usualWidth && !hasStrand()) {
            String chromosome = text(0);
            splitAtTabs(false);
            boolean better = hasStrand() ? text(SCORE).matches("[-+\\d.eE]+") : width() == usualWidth;
            splitAtTabs(!better || !text(0).equals(chromosome));
        }
        usualWidth = usualWidth == 0 ? width() : usualWidth;
    }

    private boolean hasStrand() {
        String strand = text(STRAND);
        return strand.length() == 1 && "+-.".contains(strand);
    }

    @Override
    public String field(int column) {
        settle(column);
        return super.field(column);
    }

    @Override
    public String fieldOrEmpty(int column) {
        settle(column);
        return text(column);
    }

    @Override
    public long digits(int column) {
        settle(column);
        return column == START ? start : column == END ? end : number(column);
    }

    @Override
    public int unnamedFields() {
        settle(STRAND);
        return width();
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Copier copier() {
        return (out, added, rows) -> {
            out.preferBgzip();
            Copier.copyLines(out, rows, row -> {
                String line = row.raw().toString();
                String separator = line.indexOf('\t') < 0 ? " " : "\t";
                return line
                        + row.values().stream()
                                .map(value -> separator + (value.isEmpty() ? "." : value.replaceAll("[\t\r\n]", " ")))
                                .collect(joining());
            });
        };
    }
}
