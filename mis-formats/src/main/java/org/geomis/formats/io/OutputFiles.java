package org.geomis.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** The files of one run. They are opened before the work starts, and none appears unless all could be written. */
public final class OutputFiles implements AutoCloseable {
    private static final String OUTPUT = "--output";
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final Map<Path, String> roles = new LinkedHashMap<>();
    private final List<OutputFile> files = new ArrayList<>();

    public OutputFiles(String... inputs) {
        for (String input : inputs) {
            if (!input.equals(Console.STANDARD_INPUT)) {
                roles.put(Path.of(input), "the input");
            }
        }
    }

    /** Opens the file that an option names, if it names one. */
    public @Nullable Output open(String option, @Nullable Path path) {
        if (path == null) {
            return null;
        }
        reserve(option, path);
        OutputFile file = OutputFile.create(path);
        files.add(file);
        return file.output();
    }

    /** Refuses a file that this run already reads or writes. */
    public void reserve(String option, Path path) {
        if (path.toString().equals(Console.STANDARD_INPUT)) {
            throw new Refusal(option + " needs the name of a file, not -");
        }
        roles.forEach((other, role) -> {
            if (isSameFile(path, other)) {
                throw new Refusal(option + " would overwrite " + role + ", " + path + "; give it another name");
            }
        });
        // With --output nothing is printed, and a descriptor such as /dev/stdout is added to and not replaced.
        boolean prints = !option.equals(OUTPUT) && !roles.containsValue("the file of " + OUTPUT);
        if (prints && !OutputFile.isDescriptor(path) && isSameFile(path, STANDARD_OUTPUT)) {
            throw new Refusal(option + " would overwrite standard output, " + path + "; give it another name");
        }
        roles.put(path, "the file of " + option);
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.exists(a)
                    ? Files.isRegularFile(a) && Files.isSameFile(a, b)
                    : OutputFile.resolve(a).equals(OutputFile.resolve(b));
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** Finishes the files, prints, and then puts them in place. A reader that stops early, as head does, gets them too. */
    public void commitAfter(Runnable printing) {
        files.forEach(OutputFile::finish);
        try {
            printing.run();
        } catch (BufferedOutput.Failure failure) {
            if (failure.isClosedPipe()) {
                files.forEach(OutputFile::commit);
            }
            throw failure;
        }
        files.forEach(OutputFile::commit);
    }

    @Override
    public void close() {
        files.forEach(OutputFile::close);
    }
}
