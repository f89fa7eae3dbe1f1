package org.geomis.cli;

import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import org.geomis.formats.FileOptions;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Formats;
import org.geomis.records.options.RecordOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Puts the options about reading on a command line, and takes them off it as a value. */
final class ReadingFlags {
    /** These name what a run writes, which is no part of how it reads. */
    private static final ImmutableSet<String> OUTPUTS = ImmutableSet.of(
            "--explain",
            "--output",
            "--rejected",
            "--output-format",
            "--style",
            "--svg",
            "--html",
            "--state",
            "--resend");

    private ReadingFlags() {}

    static CommandLine addTo(Object command, Formats formats) {
        CommandLine line = new CommandLine(command);
        Iterables.concat(RecordOptions.all(), formats.options()).forEach(option -> {
            refuseIf(
                    line.getCommandSpec().findOption(option.name()) != null,
                    "a plug-in's format has the option " + option.name() + ", which is taken");
            line.getCommandSpec().addOption(spec(option, formats));
        });
        return line;
    }

    private static OptionSpec spec(Option<?> option, Formats formats) {
        OptionSpec.Builder builder = OptionSpec.builder(option.name())
                .userObject(option)
                .description(option.description().replace("%", "%%"));
        if (option.isFlag()) {
            return builder.type(Boolean.class)
                    .negatable(option.arity() == Option.Arity.NEGATABLE)
                    .build();
        }
        if (option.equals(FileOptions.FORMAT)) {
            builder.completionCandidates(formats.names())
                    .description(option.description() + " One of ${COMPLETION-CANDIDATES}.");
        } else if (option.label().matches("[a-z|]+")) {
            builder.completionCandidates(Splitter.on('|').splitToList(option.label()));
        }
        return builder.paramLabel(option.label())
                .type(option.arity() == Option.Arity.MANY ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .converters(text -> checked(option, text))
                .build();
    }

    private static String checked(Option<?> option, String text) {
        try {
            Object unused = option.parser().apply(text);
            return text;
        } catch (Refusal bad) {
            throw new TypeConversionException(bad.getMessage());
        }
    }

    /** Returns what the user has stated about reading. */
    static Options stated(ParseResult parsed) {
        return matched(parsed, true);
    }

    /** Returns the other options that decide the selection. */
    static Options others(ParseResult parsed) {
        return matched(parsed, false);
    }

    private static Options matched(ParseResult parsed, boolean reading) {
        Options options = Options.NONE;
        for (OptionSpec spec : new LinkedHashSet<>(parsed.matchedOptions())) {
            Option<?> option =
                    spec.userObject() instanceof Option<?> own ? own : Option.text(spec.longestName(), "", "");
            if (OUTPUTS.contains(option.name()) || spec.userObject() instanceof Option<?> != reading) {
                continue;
            }
            String flag = String.valueOf(spec.<Object>getValue());
            boolean off = option.arity() == Option.Arity.FLAG && !Boolean.parseBoolean(flag);
            options = options.with(
                    option, off ? List.of() : option.isFlag() ? List.of(flag) : spec.originalStringValues());
        }
        return options;
    }
}
