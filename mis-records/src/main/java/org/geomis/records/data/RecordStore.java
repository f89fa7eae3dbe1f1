package org.geomis.records.data;

import com.carrotsearch.hppc.IntArrayList;
import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.geomis.formats.Bytes;
import org.jspecify.annotations.Nullable;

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

    /** Goes through the records at some positions, in order. */
    <T> Iterator<T> iterator(IntPredicate wanted, BiFunction<Bytes, Integer, T> result) {
        return new AbstractIterator<>() {
            private byte[] block = new byte[0];
            private int nextBlock;
            private int offset;
            private int position = -1;

            @Override
            protected @Nullable T computeNext() {
                while (++position < lengths.size()) {
                    int length = lengths.get(position);
                    if (length > block.length - offset) {
                        block = blocks.get(nextBlock++);
                        offset = 0;
                    }
                    offset += length;
                    if (wanted.test(position)) {
                        return result.apply(new Bytes(block, offset - length, length), position);
                    }
                }
                return endOfData();
            }
        };
    }
}
