package org.geomis.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.formats.io.Input;
import org.geomis.formats.io.Lines;
import org.geomis.formats.io.Refusal;

/** The formats of input. TSV has tabs; the separator of CSV is found from its first row. */
public enum Format {
    CSV("csv"),
    TSV(""),
    BED("bed\\d*|bedgraph"),
    NARROWPEAK("narrowpeak"),
    BROADPEAK("broadpeak"),
    GFF("gff[23]?"),
    GTF("gtf"),
    VCF("g?vcf"),
    GEOJSON(""),
    JSONL("jsonl|ndjson");

    private final String extensions;

    /** Only extensions that settle the format are given: BED is often named .tsv, and JSON Lines .json. */
    Format(String extensions) {
        this.extensions = extensions;
    }

    /** Starts reading, in the format that is given, or else that the file's name or first lines show. */
    public static Records open(Input input, FormatOptions options, Expectation expected, Consumer<String> notes)
            throws IOException {
        Consumer<String> fileNotes = note -> notes.accept(input.name() + ": " + note);
        Format format = options.format();
        InputStream text = input.bytes();
        if (format == null) {
            Sniffer sniffer = new Sniffer(text, expected, fileNotes);
            format = sniffer.format(input.name(), ofName(input.name()), options.describeTable());
            text = sniffer.rewound();
        }
        return switch (format) {
            case CSV, TSV -> openTable(new Lines(text), input.name(), options, expected, fileNotes);
            case BED, NARROWPEAK, BROADPEAK -> new BedRecords(new Lines(text), format);
            case GFF, GTF -> new GffRecords(new Lines(text), format == GTF);
            case VCF -> new VcfRecords(new Lines(text));
            case GEOJSON, JSONL -> openJson(text, format, input.name());
        };
    }

    private static Optional<Format> ofName(String file) {
        return Stream.of(values())
                .filter(format -> !format.extensions.isEmpty()
                        && Pattern.matches("(?is).*\\.(" + format.extensions + ")(\\.b?gz)?", file))
                .findFirst();
    }

    private static Records openJson(InputStream text, Format format, String file) throws IOException {
        PushbackInputStream peeked = new PushbackInputStream(text);
        try {
            int first = peeked.read();
            if (first >= 0) {
                peeked.unread(first);
            }
            boolean sequence = first == JsonDocument.RECORD_SEPARATOR;
            return sequence || format == GEOJSON
                    ? new JsonDocument(peeked, sequence)
                    : new JsonLines(new Lines(peeked));
        } catch (Refusal refusal) {
            throw refusal.at(file, 1);
        }
    }

    private static Records openTable(
            Lines lines, String file, FormatOptions options, Expectation expected, Consumer<String> notes)
            throws IOException {
        try {
            Lookahead ahead = new Lookahead(lines);
            return new CsvRecords(ahead, new HeadFinder(ahead, options, expected, notes).find(file));
        } catch (Refusal refusal) {
            throw refusal.at(file, lines.number());
        }
    }
}
