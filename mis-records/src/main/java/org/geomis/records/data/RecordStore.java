package org.geomis.records.data;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.geomis.formats.io.Bytes;

/** The text of records, end to end in large blocks: four bytes a record on top, and nothing for the collector to trace. */
final class RecordStore {
    private static final int BLOCK = 1 << 18;

    private final List<byte[]> blocks = new ArrayList<>();
    private final IntArrayList lengths = new IntArrayList();
    private byte[] last = new byte[0];
    private int filled;

    /** Copies a record, and returns its position, counted from 0. */
    int add(Bytes record) {
        if (record.length() > last.length - filled) {
            last = new byte[Math.max(BLOCK, record.length())];
            blocks.add(last);
            filled = 0;
        }
        System.arraycopy(record.array(), record.offset(), last, filled, record.length());
        filled += record.length();
        lengths.add(record.length());
        return lengths.size() - 1;
    }

    /** Visits each record with its position, in order. */
    void forEach(ObjIntConsumer<Bytes> action) {
        byte[] block = new byte[0];
        int nextBlock = 0;
        int offset = 0;
        for (int position = 0; position < lengths.size(); position++) {
            int length = lengths.get(position);
            if (length > block.length - offset) {
                block = blocks.get(nextBlock++);
                offset = 0;
            }
            action.accept(new Bytes(block, offset, length), position);
            offset += length;
        }
    }
}
