package org.geomis.js;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.teavm.interop.Import;

/**
 * The arguments and results of a call, as numbers. A list is its length and then its elements. The other end is
 * {@code wire.js}. Plain numbers need none of TeaVM's runtime script, which evaluates code that pages often forbid.
 */
final class Wire {
    /** The number that the script gave an id. In a message, the script puts the id in its place. */
    record Key(int number) {
        @Override
        public String toString() {
            return "{" + number + "}";
        }
    }

    private Wire() {}

    @Import(module = "wire", name = "read")
    static native double read();

    @Import(module = "wire", name = "write")
    static native void write(double number);

    /** Adds a character to the reason why the call is refused. */
    @Import(module = "wire", name = "refuse")
    private static native void refuse(int character);

    static void refuse(String reason) {
        for (int i = 0; i < reason.length(); i++) {
            refuse(reason.charAt(i));
        }
    }

    static Key readKey() {
        return new Key((int) read());
    }

    static <T> List<T> readList(Supplier<T> element) {
        int length = (int) read();
        List<T> list = new ArrayList<>(length);
        while (list.size() < length) {
            list.add(element.get());
        }
        return list;
    }

    static void writeKeys(Collection<Key> keys) {
        write(keys.size());
        for (Key key : keys) {
            write(key.number);
        }
    }
}
