package org.geomis.bench;

import com.google.errorprone.annotations.FormatMethod;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws the size of each answer against its time, with a panel for squares and one for intervals. */
@Command(
        name = "chart",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Draws the uniform workload of a 'time' run, as SVG.")
final class ChartCommand implements Callable<Integer> {
    private static final int LEFT = 60;
    private static final int TOP = 40;
    private static final int WIDTH = 370;
    private static final int HEIGHT = 270;
    private static final int PANEL = 450;
    private static final int LETTER = 7;

    private record Dot(Contender contender, double time, double selected) {}

    @Parameters(description = "The CSV that 'time' printed.")
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    Path results;

    @Option(names = "--size", description = "The number of objects.")
    int size = 1_000_000;

    @Override
    public Integer call() throws IOException {
        List<Dot> dots;
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(results)) {
            dots = reader.stream()
                    .filter(row -> row.getField("workload").equals(Workload.UNIFORM.name())
                            && row.getField("objects").equals(Integer.toString(size)))
                    .map(row -> new Dot(
                            Contender.valueOf(row.getField("contender")),
                            Double.parseDouble(row.getField("microseconds")),
                            Double.parseDouble(row.getField("selected"))))
                    .filter(dot -> !dot.contender.chartLabel().isEmpty())
                    .toList();
        }
        print(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d 360' font-family='sans-serif' font-size='12'>",
                2 * PANEL + 20);
        print("<rect width='100%%' height='100%%' fill='white'/>");
        panel(
                0,
                "squares",
                dots.stream().filter(dot -> dot.contender.dimensions == 2).toList());
        panel(
                PANEL,
                "intervals",
                dots.stream().filter(dot -> dot.contender.dimensions == 1).toList());
        print("</svg>");
        return 0;
    }

    private void panel(int offset, String shapes, List<Dot> dots) {
        double most = dots.stream().mapToDouble(Dot::selected).max().orElse(1);
        int low = (int)
                Math.floor(Math.log10(dots.stream().mapToDouble(Dot::time).min().orElse(1)));
        int high = (int) Math.floor(
                        Math.log10(dots.stream().mapToDouble(Dot::time).max().orElse(1)))
                + 1;
        print("<g transform='translate(%d %d)'>", offset + LEFT, TOP);
        print("<text y='-22' font-weight='bold'>%,d %s: share of the largest answer</text>", size, shapes);
        for (int percent = 0; percent <= 100; percent += 20) {
            int y = HEIGHT - HEIGHT * percent / 100;
            print(
                    "<path d='M0 %dh%d' stroke='#ddd'/><text x='-6' y='%d' text-anchor='end'>%d%%</text>",
                    y, WIDTH, y + 4, percent);
        }
        for (int power = low; power <= high; power++) {
            int x = WIDTH * (power - low) / (high - low);
            String label = power < 0
                    ? Double.toString(Math.pow(10, power))
                    : String.format(Locale.ROOT, "%,.0f", Math.pow(10, power));
            print(
                    "<path d='M%d 0v%d' stroke='#ddd'/><text x='%d' y='%d' text-anchor='middle'>%s</text>",
                    x, HEIGHT, x, HEIGHT + 16, label);
        }
        print("<text x='%d' y='%d' text-anchor='middle'>microseconds an update</text>", WIDTH / 2, HEIGHT + 36);
        for (Dot dot : dots) {
            double x = WIDTH * (Math.log10(dot.time) - low) / (high - low);
            double y = HEIGHT * (1 - dot.selected / most);
            String colour = dot.contender.isPeer() ? "#777" : "#0b6bcb";
            print("<circle cx='%.1f' cy='%.1f' r='4.5' fill='%s'/>", x, y, colour);
            String label = dot.contender.chartLabel();
            double room = LETTER * label.length();
            boolean left = dot.contender.isPeer() ? x + room > WIDTH : x > room;
            // A label that fits on neither side of its dot goes below it.
            boolean below = dot.contender.isPeer()
                    ? left
                    : !left && dots.stream().anyMatch(other -> other.time > dot.time && other.time < 3 * dot.time);
            print(
                    "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>",
                    below ? x + 8 : left ? x - 8 : x + 8,
                    y + (below ? 18 : 4),
                    left || below ? "end" : "start",
                    colour,
                    label);
        }
        print("</g>");
    }

    @FormatMethod
    private static void print(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }
}
