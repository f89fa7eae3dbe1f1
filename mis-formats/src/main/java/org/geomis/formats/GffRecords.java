package org.geomis.formats;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Lines;

/** GFF3 and GTF, which differ in how they write attributes. Sequences at the end count as comments. */
final class GffRecords extends GenomeRecords {
    private static final List<String> NAMES =
            List.of("seqid", "source", "type", "start", "end", "score", "strand", "phase", "attributes");
    private static final List<String> GTF_NAMES =
            List.of("seqname", "source", "feature", "start", "end", "score", "strand", "frame", "attributes");
    private static final int ATTRIBUTES = 8;

    /** GFF3 writes {@code key=value}, and GTF {@code key "value"}, where the value may hold a semicolon. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s;=]++)(?:=([^;]*+)|\\s++\"([^\"]*+)\"|\\s++([^;]*+))?");

    private final boolean gtf;
    private final Header header;
    private boolean inSequences;

    GffRecords(Lines lines, boolean gtf) {
        super(lines);
        this.gtf = gtf;
        List<String> others = gtf ? NAMES : GTF_NAMES;
        header = new Header(
                gtf ? GTF_NAMES : NAMES,
                Header.Style.ONE_BASED,
                name -> others.contains(name) ? OptionalInt.of(others.indexOf(name)) : attributeColumn(name));
    }

    @Override
    boolean begin(byte first) {
        inSequences |= first == '>' || (first == '#' && lines.text().strip().equals("##FASTA"));
        boolean track = (first == 't' || first == 'b')
                && !has(ATTRIBUTES - 1)
                && BedRecords.COMMENT.matcher(lines.text()).matches();
        if (inSequences && first != '#' && has(ATTRIBUTES - 1)) {
            // Files that were joined end to end have features after sequences.
            inSequences = false;
        }
        return !inSequences && first != '#' && !track;
    }

    @Override
    public void checkComplete() {
        require(ATTRIBUTES - 1);
    }

    @Override
    String attribute(String name) {
        for (Matcher match = ATTRIBUTE.matcher(text(ATTRIBUTES)); match.find(); ) {
            for (int form = 2; form <= match.groupCount() && match.group(1).equals(name); form++) {
                if (match.group(form) != null) {
                    return match.group(form).strip();
                }
            }
        }
        return "";
    }

    @Override
    public Header header() {
        return header;
    }

    /** A tenth column would be no GFF, so the field is an attribute. */
    @Override
    public Bytes annotate(Bytes record, AddedField added, String value) {
        if (value.isEmpty()) {
            return record;
        }
        List<String> fields = new ArrayList<>(Splitter.on('\t').splitToList(record.toString()));
        if (fields.size() == ATTRIBUTES) {
            fields.add("");
        }
        String before = CharMatcher.anyOf("; ").trimTrailingFrom(fields.get(ATTRIBUTES));
        String attribute = gtf ? added.name() + " \"" + value + "\";" : added.name() + "=" + value;
        fields.set(
                ATTRIBUTES,
                before.isEmpty() || before.equals(".") ? attribute : before + (gtf ? "; " : ";") + attribute);
        return Bytes.of(String.join("\t", fields));
    }
}
