package org.geomis.records;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.geomis.formats.Format;
import org.geomis.records.value.Dates;
import org.geomis.records.value.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is written, where it does not show that itself. */
public final class ReadOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, tsv, bed, narrowpeak, broadpeak, gff, gtf, vcf, geojson or jsonl (default: by the"
                    + " name and the first lines).")
    @Nullable
    Format format;

    @Option(names = "--header", negatable = true, description = "Whether a table's first row names its columns.")
    @Nullable
    Boolean header;

    @Option(
            names = "--quotes",
            negatable = true,
            description = "Whether quotes in a table enclose fields, or are text.")
    @Nullable
    Boolean quotes;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding, such as windows-1251.")
    @Nullable
    Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    Numbers.@Nullable Mark decimal;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy|ymd",
            description = "Whether 01/02/27 starts with day, month or year.")
    Dates.@Nullable Order dates;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that have none, such as UTC or Europe/Oslo.")
    @Nullable
    ZoneId zone;

    @Option(names = "--skip-invalid", description = "Count bad records and carry on.")
    boolean skipInvalid;
}
