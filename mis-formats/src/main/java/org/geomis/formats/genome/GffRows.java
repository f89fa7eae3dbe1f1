package org.geomis.formats.genome;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.io.InputFile;
import org.geomis.formats.io.Lines;

/** GFF3 and GTF, which differ in how they write attributes. Sequences at the end count as comments. */
final class GffRows extends GenomeRows {
    private static final List<String> NAMES =
            List.of("seqid", "source", "type", "start", "end", "score", "strand", "phase", "attributes");
    private static final List<String> GTF_NAMES =
            List.of("seqname", "source", "feature", "start", "end", "score", "strand", "frame", "attributes");
    private static final String ANCESTOR = "ancestor";
    private static final int ATTRIBUTES = 8;

    private final boolean gtf;
    private final Header header;
    private boolean inSequences;

    GffRows(Lines lines, boolean gtf) {
        super(lines);
        this.gtf = gtf;
        List<String> others = gtf ? NAMES : GTF_NAMES;
        header = header(
                gtf ? GTF_NAMES : NAMES,
                gtf ? Map.of(Header.Role.GENE, "gene_id") : Map.of(Header.Role.FAMILY, ANCESTOR),
                name -> others.contains(name) ? OptionalInt.of(others.indexOf(name)) : attributes.column(name),
                Header.Trait.CLOSED_ENDS);
    }

    @Override
    boolean begin(byte first) {
        inSequences |= first == '>' || (first == '#' && lines.text().strip().equals("##FASTA"));
        boolean track = (first == 't' || first == 'b')
                && !has(ATTRIBUTES - 1)
                && InputFile.COMMENT.matcher(lines.text()).matches();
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
        if (!gtf && name.equals(ANCESTOR)) {
            return CharMatcher.is(',').trimFrom(attribute("ID") + "," + attribute("Parent"));
        }
        return Attributes.value(text(ATTRIBUTES), name::equals, false);
    }

    @Override
    public String added(String name) {
        return Attributes.value(text(ATTRIBUTES), key -> key.matches(name + "(_\\d+)?"), true);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Copier copier() {
        return gtf ? Attributes.GTF : Attributes.GFF3;
    }
}
