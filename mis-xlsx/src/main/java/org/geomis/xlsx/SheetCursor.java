package org.geomis.xlsx;

import static org.geomis.formats.Refusal.quote;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.geomis.formats.Refusal;

/** Goes through the rows of a sheet that are not blank. A cell that is merged over several rows is in each. */
final class SheetCursor implements Closeable {
    /** A sheet of a file. */
    record Source(Archive archive, int index, String id, String name) {
        Source(Archive archive, Sheet sheet) {
            this(archive, sheet.getIndex(), sheet.getId(), sheet.getName());
        }
    }

    private record Merged(int lastRow, Value value) {}

    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final Deque<Archive.Merge> merges;
    private final Map<Integer, Merged> merged = new HashMap<>();
    private List<Value> values = List.of();
    private final boolean uncalculated;
    private boolean belowHeader;
    private int number;

    SheetCursor(Source source) throws IOException {
        workbook = open(source.archive);
        uncalculated = source.archive.isUncalculated();
        try {
            Sheet sheet = workbook.getSheet(source.index).orElseThrow();
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException malformed) {
            workbook.close();
            throw damaged(malformed);
        }
        merges = new ArrayDeque<>(source.archive.merges(source.id));
    }

    /** The reader takes a workbook without styles only if it is not asked for them. */
    static ReadableWorkbook open(Archive archive) throws IOException {
        try {
            return new ReadableWorkbook(archive.file().toFile(), new ReadingOptions(archive.isStyled(), false));
        } catch (IOException | RuntimeException malformed) {
            throw damaged(malformed);
        }
    }

    private static Refusal damaged(Exception cause) {
        String reason = String.valueOf(cause.getMessage());
        return new Refusal(
                reason.endsWith("cell type : d")
                        ? "the workbook has its dates in strict Open XML; save it as an ordinary .xlsx"
                        : "this is no Excel workbook, or it is damaged: " + quote(reason));
    }

    /** From here on a merged cell is in each of its columns too. In a header that would repeat a name. */
    void passHeader() {
        belowHeader = true;
    }

    boolean next() {
        try {
            while (rows.hasNext()) {
                if (load(rows.next())) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException malformed) {
            throw damaged(malformed);
        }
    }

    private boolean load(Row row) {
        number = Math.max(number + 1, row.getRowNum());
        values = new ArrayList<>();
        row.forEach(cell -> values.add(Value.of(cell, workbook.isDate1904(), uncalculated)));
        while (!values.isEmpty() && values.get(values.size() - 1).isBlank()) {
            values.remove(values.size() - 1);
        }
        boolean filled = !values.isEmpty();
        while (!merges.isEmpty() && merges.element().firstRow() <= number) {
            Archive.Merge merge = merges.remove();
            Merged cell =
                    new Merged(merge.lastRow(), merge.firstRow() == number ? value(merge.firstColumn()) : Value.EMPTY);
            IntStream.rangeClosed(merge.firstColumn(), belowHeader ? merge.lastColumn() : merge.firstColumn())
                    .forEach(column -> merged.put(column, cell));
        }
        merged.values().removeIf(each -> each.lastRow < number || each.value.isBlank());
        merged.forEach((column, each) -> {
            values.addAll(Collections.nCopies(Math.max(0, column + 1 - values.size()), Value.EMPTY));
            values.set(column, each.value);
        });
        return filled;
    }

    /** Returns the number of the row, from 1. */
    int number() {
        return number;
    }

    /** Returns its values, up to the last that is not blank. */
    List<Value> values() {
        return values;
    }

    Value value(int column) {
        return column < values.size() ? values.get(column) : Value.EMPTY;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
