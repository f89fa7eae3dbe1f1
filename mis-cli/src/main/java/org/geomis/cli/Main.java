package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.List;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.BufferedOutput;
import org.geomis.formats.io.Exit;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: runs a command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
    static final int OK = 0;
    static final int NOT_VERIFIED = 1;
    static final int REFUSED = 2;

    private Main() {}

    /** Runs on the process's own streams, which unlike {@code System.out} report a failed write. */
    public static void main(String[] args) {
        // Java knows only whether input and output are both a terminal, so the launcher tells about standard error.
        boolean interactive = Boolean.getBoolean("mis.terminal");
        Runtime.getRuntime().addShutdownHook(new Thread(Exit::run, "mis-exit"));
        System.exit(run(
                new Terminal(
                        new FileInputStream(FileDescriptor.in),
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err),
                        interactive ? Duration.ofSeconds(1) : null),
                args));
    }

    /** Runs one command line, and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        try {
            int status = execute(terminal, args);
            terminal.out().flush();
            return status;
        } catch (ParameterException usage) {
            List<String> similar =
                    usage instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
            terminal.note(usage.getMessage()
                    + (similar.isEmpty() ? "" : ". Did you mean " + String.join(" or ", similar) + "?")
                    + "\nSee " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        } catch (Refusal | InvalidPathException refusal) {
            terminal.note(String.valueOf(refusal.getMessage()));
        } catch (BufferedOutput.Failure failure) {
            if (failure.isClosedPipe()) {
                return OK;
            }
            terminal.note(String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.note("out of memory, with a heap of " + megabytes + " MB. Raise it with JAVA_OPTS=-Xmx"
                    + Math.max(1, megabytes / 256) + "g, or with java -Xmx if you run the jar");
        } catch (RuntimeException | LinkageError fault) {
            // The input is not to blame, so the trace is what a report of the fault needs.
            terminal.note("a fault in mis or in a plug-in: "
                    + Throwables.getStackTraceAsString(fault).strip());
        }
        return REFUSED;
    }

    private static int execute(Terminal terminal, String... args) {
        CommandLine commands = MisCommand.create(terminal, args);
        commands.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8)));
        CommandLine.ParseResult parsed = commands.parseArgs(args);
        if (CommandLine.executeHelpRequest(parsed) != null) {
            return OK;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(commands, "name a command: select, stream, verify or engines");
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
    }
}
