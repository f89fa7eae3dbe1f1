package org.geomis.cli.shape;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.geomis.cli.format.Format;
import org.geomis.cli.value.Numbers;
import org.geomis.cli.value.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is written, where it does not show that itself. */
public final class ReadOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, tsv, bed, geojson or jsonl (default: by the name and the first lines).")
    @Nullable
    Format format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding, such as windows-1251.")
    @Nullable
    Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    Numbers.@Nullable Mark decimal;

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "Whether 01/02/2027 starts with day or month.")
    Times.@Nullable Order dates;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that have none, such as UTC or Europe/Oslo.")
    @Nullable
    ZoneId zone;

    @Option(names = "--skip-invalid", description = "Count bad records and carry on.")
    boolean skipInvalid;
}
