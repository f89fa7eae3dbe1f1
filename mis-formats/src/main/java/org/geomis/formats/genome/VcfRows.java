package org.geomis.formats.genome;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Lines;

/** VCF. The keys of INFO are attributes, and {@code start} and {@code end} are the bases that a record covers. */
final class VcfRows extends GenomeRows {
    private static final List<String> NAMES = List.of("CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO");
    private static final int POS = 1;
    private static final int REF = 3;
    private static final int ALT = 4;
    private static final int INFO = 7;
    private static final String END = "end";

    /** The symbolic alleles that cover SVLEN bases after POS. */
    private static final Pattern SPANNING = Pattern.compile("<(DEL|DUP|INV|CNV)[:>]");

    private final Header header = header(
            NAMES,
            Map.of(),
            name -> name.equals("start") ? OptionalInt.of(POS) : attributes.column(name),
            Header.Trait.CLOSED_ENDS);

    VcfRows(Lines lines) {
        super(lines);
    }

    @Override
    boolean begin(byte first) {
        return first != '#';
    }

    @Override
    public void checkComplete() {
        require(INFO);
    }

    @Override
    String attribute(String name) {
        return name.equals(END) ? Long.toString(end()) : info(name);
    }

    private String info(String key) {
        for (String entry : Splitter.on(';').split(text(INFO))) {
            if (entry.startsWith(key) && entry.startsWith("=", key.length())) {
                String value = entry.substring(key.length() + 1);
                return value.equals(".") ? "" : value;
            }
        }
        return "";
    }

    private long end() {
        long position = whole(text(POS), "POS");
        String stated = info("END");
        String mate = stated.isEmpty() ? "" : info("CHR2");
        // Callers of translocations put the other breakpoint there, which may lie anywhere.
        if (!stated.isEmpty() && (mate.isEmpty() || mate.equals(text(0))) && whole(stated, "END") >= position) {
            return whole(stated, "END");
        }
        if (text(REF).isEmpty()) {
            throw new BadRecord("REF is empty");
        }
        long end = position + text(REF).length() - 1;
        if (text(ALT).contains("<")) {
            List<String> alleles = Splitter.on(',').splitToList(text(ALT));
            List<String> lengths = Splitter.on(',').splitToList(info("SVLEN"));
            for (int at = 0; at < Math.min(alleles.size(), lengths.size()); at++) {
                if (SPANNING.matcher(alleles.get(at)).lookingAt()
                        && !lengths.get(at).matches("\\.?")) {
                    end = Math.max(end, position + whole(lengths.get(at).replaceFirst("^[-+]", ""), "SVLEN"));
                }
            }
        }
        return end;
    }

    private static long whole(String text, String what) {
        Long value = text.length() <= MOST_DIGITS ? Longs.tryParse(text) : null;
        if (value == null || value < 0) {
            throw new BadRecord(what + " is " + Refusal.quote(text) + ", which is no number of bases");
        }
        return value;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public String added(String name) {
        return Attributes.value(text(INFO), key -> key.matches(name + "(_\\d+)?"), true);
    }

    @Override
    public Copier copier() {
        return Attributes.INFO;
    }
}
