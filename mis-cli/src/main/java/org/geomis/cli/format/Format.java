package org.geomis.cli.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.cli.io.Lines;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.TextInput;
import org.jspecify.annotations.Nullable;

/** The formats of input. The separator of a table is found from its header, whether it is called CSV or TSV. */
public enum Format {
    CSV("csv"),
    TSV(""),
    BED("bed\\d*|bedgraph|narrowpeak|broadpeak"),
    GEOJSON(""),
    JSONL("jsonl|ndjson");

    private final String extensions;

    /** Only extensions that settle the format are given: BED is often named .tsv, and JSON Lines .json. */
    Format(String extensions) {
        this.extensions = extensions;
    }

    /**
     * Starts reading, in the format that is given, or else that the file's name or first lines show.
     *
     * @param headerCheck refuses a line of a table that cannot be its header
     */
    public static Records open(
            TextInput input, @Nullable Format given, Consumer<Header> headerCheck, Consumer<String> notes)
            throws IOException {
        Format format = given == null ? ofName(input.name()).orElse(null) : given;
        InputStream text = input.bytes();
        if (format == null || (given == null && format == JSONL)) {
            Sniffer sniffer = new Sniffer(text);
            Format shown = sniffer.format(input.name());
            format = format == null || sniffer.opensArray() ? shown : format;
            text = sniffer.rewound();
        }
        return switch (format) {
            case CSV, TSV -> openTable(new Lines(text), input.name(), headerCheck, notes);
            case BED -> new BedRecords(new Lines(text));
            case GEOJSON -> new JsonDocument(text);
            case JSONL -> new JsonLines(new Lines(text));
        };
    }

    private static Optional<Format> ofName(String file) {
        return Stream.of(values())
                .filter(format -> !format.extensions.isEmpty()
                        && Pattern.matches("(?is).*\\.(" + format.extensions + ")(\\.b?gz)?", file))
                .findFirst();
    }

    private static Records openTable(Lines lines, String file, Consumer<Header> headerCheck, Consumer<String> notes)
            throws IOException {
        try {
            CsvHead head = CsvHead.find(lines, file, headerCheck);
            if (head.line() > 1) {
                notes.accept(file + ": the header is on line " + head.line() + "; the lines above it are left out");
            }
            return new CsvRecords(lines, head);
        } catch (Refusal refusal) {
            throw refusal.at(file, lines.number());
        }
    }
}
