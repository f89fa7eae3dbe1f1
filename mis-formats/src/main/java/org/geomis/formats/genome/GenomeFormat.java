package org.geomis.formats.genome;

import static org.geomis.formats.FileOptions.FORMAT;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Rows;
import org.geomis.formats.io.Lines;

/** The formats of genome features. */
@AutoService(Format.class)
public final class GenomeFormat implements Format {
    private static final String BED = "bed";
    private static final String GFF_COLUMNS = "([^\t]*+\t){3}\\d++\t\\d++\t[^\t]*+\t[-+.?]\t[012.]";

    /** Where BED has whole numbers that are not negative, a peak has a fraction or -1. */
    private static final String PEAK_COLUMNS =
            "\\S++\t\\d++\t\\d++\t[^\t]*+\t\\S++\t[-+.](?=(\t\\S++){0,2}\t(-1|\\d++\\.))(\t[-+\\d.eE]++){3}";

    /** Each format with its extensions and a line that shows it. The first match counts. */
    private static final ImmutableList<Known> KNOWN = ImmutableList.of(
            new Known("vcf", "g?vcf", "##fileformat=VCF.*|#CHROM\tPOS\tID\tREF\t.*"),
            new Known("gtf", "gtf", GFF_COLUMNS + "\t\\w++ .*"),
            new Known("gff", "gff[23]?", "##gff-version\\s++3.*|" + GFF_COLUMNS + "(\t.*)?"),
            new Known("narrowpeak", "narrowpeak", "track\\s.*type=narrowPeak.*|" + PEAK_COLUMNS + "\t-?\\d++"),
            new Known("broadpeak", "broadpeak", "track\\s.*type=broadPeak.*|" + PEAK_COLUMNS),
            new Known(BED, "bed\\d*|bedgraph", "[^\\s,;]++\\s++\\d++\\s++\\d++(\\s.*)?"));

    private static final String MAY_BE_CHROMOSOME =
            "(?is)(chr|scaffold|contig|[a-z]{2}_?\\d{5}|(\\d+[LR]?|[XYZWM]|MT|[IVX]+)\\s).*";

    /** Ensembl's short names could be anything, so they need tabs, a large end, and no more numbers. */
    private static final String PLAINLY_BED =
            "(?is)(chr(\\d|_|Un|omosome|([XYZWM]|MT|[IVX]+)[\\s_])|scaffold|contig|[a-z]{2}_?\\d{5}).*"
                    + "|([1-9]\\d?[LR]?|[XYZWM]|MT|[IVX]+)\t\\d+\t\\d{4,}(\t[^\\d\t].*|\\s*)";

    private record Known(String name, String extensions, String line) {}

    public GenomeFormat() {}

    @Override
    public List<String> names() {
        return Lists.transform(KNOWN, Known::name);
    }

    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) throws IOException {
        if (clue == Clue.NAME) {
            Known named = KNOWN.stream()
                    .filter(each -> input.isNamed(each.extensions))
                    .findFirst()
                    .orElse(null);
            // ENCODE names its peaks .bed.
            if (named != null && named.name.equals(BED) && shown(input).endsWith("peak")) {
                decisions.fill(FORMAT, shown(input), "the first lines");
            } else if (named != null) {
                decisions.fill(FORMAT, named.name, "the file's name");
            }
        } else if (clue == Clue.FIRST_LINES) {
            String shown = shown(input);
            if (shown.equals(BED) && !input.firstRecord().isEmpty()) {
                bedOrTable(input, decisions, !expected.numberedColumns().isEmpty());
            } else if (!shown.isEmpty()) {
                decisions.fill(FORMAT, shown, "the first lines");
            }
        }
    }

    /** Returns the format that the first lines show, or nothing. Comments alone are BED without features. */
    private static String shown(Input input) throws IOException {
        for (String line : input.firstLines()) {
            for (Known known : KNOWN) {
                if ((!known.name.equals(BED) || line.equals(input.firstRecord()))
                        && line.matches("(?s)" + known.line)) {
                    return known.name;
                }
            }
        }
        return input.firstRecord().isEmpty() && !input.firstLines().isEmpty() ? BED : "";
    }

    /** A table without a header can look like BED, whose first column would then keep all its records apart. */
    private static void bedOrTable(Input input, Decisions decisions, boolean numbered) throws IOException {
        String line = input.firstRecord();
        boolean tabs = line.contains("\t");

        if (numbered && tabs && !line.matches(MAY_BE_CHROMOSOME)) {
            decisions.doubt(
                    FORMAT,
                    "csv",
                    "this is read as a table, as with --format tsv; if the first column is a chromosome, give --format bed");
        } else if (!numbered
                && (line.matches(PLAINLY_BED)
                        || input.firstLines().get(0).matches("(?is)(#\\s*chr|track\\s|browser\\s).*"))) {
            decisions.fill(FORMAT, BED, "the first record is a chromosome and two whole numbers");
        } else {
            decisions.doubt(
                    FORMAT,
                    BED,
                    "this is read as BED, as with --format bed; if the first column is no chromosome, give "
                            + (tabs ? "--format tsv" : "--separator space")
                            + (numbered ? "" : " and the numbers of the columns"));
        }
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        Lines lines = new Lines(input.text());
        return switch (name) {
            case "gff", "gtf" -> new GffRows(lines, name.equals("gtf"));
            case "vcf" -> new VcfRows(lines);
            default -> new BedRows(lines, name);
        };
    }
}
