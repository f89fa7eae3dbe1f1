package org.geomis.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/**
 * The shapes of a file, in a fixed random order: BED, or CSV with the columns {@code start,end} or
 * {@code xmin,ymin,xmax,ymax}, plain or gzipped. All rows form one group.
 */
final class FileScene implements Scene {
    private final List<double[]> rows = new ArrayList<>();

    FileScene(Path file) {
        boolean bed = file.toString().matches(".*\\.bed(\\.gz)?");
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
                CsvReader<CsvRecord> reader = CsvReader.builder()
                        .fieldSeparator(bed ? '\t' : ',')
                        .ofCsvRecord(new InputStreamReader(in, UTF_8))) {
            List<Integer> columns = bed ? List.of(1, 2) : List.of();
            for (CsvRecord record : reader) {
                if (columns.isEmpty()) {
                    columns = columns(file, record.getFields());
                } else {
                    rows.add(parse(file, record, columns));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(file + ": cannot be read: " + failure, failure);
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(file + ": has no rows");
        }
        Collections.shuffle(rows, new Random(1));
    }

    private static List<Integer> columns(Path file, List<String> header) {
        for (List<String> names : List.of(List.of("xmin", "ymin", "xmax", "ymax"), List.of("start", "end"))) {
            if (header.containsAll(names)) {
                return names.stream().map(header::indexOf).toList();
            }
        }
        throw new IllegalArgumentException(file + ":1: expected the columns start,end or xmin,ymin,xmax,ymax");
    }

    private static double[] parse(Path file, CsvRecord record, List<Integer> columns) {
        try {
            return columns.stream()
                    .map(record::getField)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException | IndexOutOfBoundsException bad) {
            throw new IllegalArgumentException(
                    file + ":" + record.getStartingLineNumber() + ": a coordinate is missing or not a number", bad);
        }
    }

    int size() {
        return rows.size();
    }

    int dimensions() {
        return rows.get(0).length / 2;
    }

    @Override
    public void bounds(int id, int version, double[] into) {
        System.arraycopy(rows.get(id), 0, into, 0, into.length);
    }
}
