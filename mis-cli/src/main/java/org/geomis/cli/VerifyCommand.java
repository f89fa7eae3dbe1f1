package org.geomis.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.BufferedOutput;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.OutputFiles;
import org.geomis.records.EntryReader;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Dataset;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Traits;
import org.geomis.solve.Verdict;
import org.geomis.solve.Verdict.Fault;
import org.geomis.solve.Verdict.Rule;
import org.geomis.spi.Plugins;
import org.geomis.view.html.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Says whether a selection is independent and maximal, and how far from optimal it can be.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nGive the options that describe the records as for select. The status is 1 if a check fails.",
            "%nExamples:",
            "  mis verify bookings.csv chosen.csv --group room",
            "  mis select towns.csv --zoom 8 --size 24 | mis verify towns.csv - --zoom 8 --size 24"
        })
final class VerifyCommand implements Subcommand {
    /** Sums of the same weights in two orders differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    private final Terminal terminal;
    private final Supplier<Plugins> plugins;

    @Parameters(index = "0", paramLabel = "FILE", description = "All the records.")
    String file = "";

    @Parameters(index = "1", paramLabel = "CHOSEN", description = "The selected ones; - is standard input.")
    String chosen = "";

    @Mixin
    CommonOptions common = new CommonOptions();

    VerifyCommand(Terminal terminal, Supplier<Plugins> plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    public int run() {
        common.requireOneZoom("verify");
        if (file.equals(Console.STANDARD_INPUT) && chosen.equals(file)) {
            throw new Refusal("only one of FILE and CHOSEN can be standard input");
        }
        EntryReader reader = common.reader(Reading.Purpose.RECORDS, terminal, common.isDrawn());
        Constraints constraints = common.constraints(reader, file, terminal);
        try (OutputFiles files = common.outputs(file, chosen)) {
            Drawings drawings = new Drawings(common, file, files);
            Dataset all = new Dataset(reader, file, constraints, true, null);
            Summary.noteIdleObstacles(constraints, all.groupNames(), terminal);
            Traits traits = all.traits();
            drawings.check(traits);
            Verdict verdict = new Verdict(all, all.selection(reader, chosen), plugins.get(), terminal);
            drawings.draw(traits, verdict::marks, Page::write);
            files.commitAfter(() -> report(verdict, traits, constraints));
            boolean holds = verdict.faults().isEmpty();
            terminal.note((holds
                            ? "verified "
                            : "found " + Summary.count(verdict.faults().size(), "fault") + " in ")
                    + Summary.of(
                            verdict.count(),
                            all.size(),
                            all.groupCount(),
                            verdict.weight(),
                            traits,
                            all.isJoined(),
                            reader)
                    + Summary.tail("", reader));
            return holds ? Main.OK : Main.NOT_VERIFIED;
        }
    }

    private void report(Verdict verdict, @Nullable Traits traits, Constraints constraints) {
        boolean prioritized = traits != null && traits.prioritized();
        boolean valid = true;
        StringBuilder lines = new StringBuilder();
        for (Rule rule : Rule.values()) {
            List<Fault> faults = verdict.faults().stream()
                    .filter(fault -> fault.rule() == rule)
                    .toList();
            if (rule == Rule.PRIORITIES && !prioritized) {
                continue;
            }
            lines.append(rule.name().toLowerCase(Locale.ROOT))
                    .append(": ")
                    .append(answer(faults))
                    .append('\n');
            if (!faults.isEmpty() && (rule == Rule.SUBSET || rule == Rule.INDEPENDENT)) {
                valid = false;
                break;
            }
        }
        if (valid) {
            boolean weighted = traits != null && traits.weighted();
            boolean exact = traits != null && constraints.isExact(traits) && verdict.isPlain();
            lines.append((weighted ? "weight: " : "selected: ") + Summary.amount(verdict.weight()) + "\n")
                    .append("optimum: " + (exact ? "" : "at most ") + Summary.amount(verdict.bound()) + "\n")
                    .append("quality: " + quality(verdict.weight(), verdict.bound(), exact) + "\n");
        }
        terminal.out().write(lines.toString());
        try {
            terminal.out().flush();
        } catch (BufferedOutput.Failure failure) {
            // The status is the verdict, whether or not anyone reads the report.
            if (!failure.isClosedPipe()) {
                throw failure;
            }
        }
    }

    private static String answer(List<Fault> faults) {
        return faults.isEmpty()
                ? "yes"
                : "no, " + faults.get(0).example()
                        + (faults.size() > 1 ? ", and " + Summary.count(faults.size() - 1) + " more" : "");
    }

    private static String quality(double weight, double bound, boolean exact) {
        if (Double.isInfinite(bound)) {
            return "unknown, since the weights are too large to add";
        }
        if (weight >= bound * (1 - ROUNDING)) {
            return "optimal";
        }
        BigDecimal percent =
                BigDecimal.valueOf(weight).movePointRight(2).divide(BigDecimal.valueOf(bound), 1, RoundingMode.FLOOR);
        return (exact ? "" : "at least ") + percent + "% of the optimum";
    }
}
