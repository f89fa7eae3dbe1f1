package org.geomis.js;

import static org.geomis.js.Wire.readKey;
import static org.geomis.js.Wire.readList;
import static org.geomis.js.Wire.write;
import static org.geomis.js.Wire.writeKeys;

import java.util.function.Supplier;
import org.geomis.Change;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;

/** The exports of the WebAssembly module. The script holds a set as an opaque reference, so it is collected like any object. */
public final class Calls {
    private Calls() {}

    /** TeaVM starts its search for code here. */
    public static void main(String[] unused) {}

    @Export(name = "create")
    static @Nullable WiredSet<?> create(int numbersOfAShape) {
        return attempt(() -> new WiredSet<>(Kind.ofLength(numbersOfAShape)));
    }

    @Export(name = "put")
    static void put(WiredSet<?> wired) {
        update(wired::put);
    }

    @Export(name = "putAll")
    static void putAll(WiredSet<?> wired) {
        update(wired::putAll);
    }

    @Export(name = "remove")
    static void remove(WiredSet<?> wired) {
        update(() -> wired.set.remove(readKey()));
    }

    @Export(name = "removeAll")
    static void removeAll(WiredSet<?> wired) {
        update(() -> wired.set.removeAll(readList(Wire::readKey)));
    }

    @Export(name = "clear")
    static void clear(WiredSet<?> wired) {
        update(wired.set::clear);
    }

    @Export(name = "restore")
    static void restore(WiredSet<?> wired) {
        update(wired::restore);
    }

    @Export(name = "choice")
    static void choice(WiredSet<?> wired) {
        write(wired.set.choice(readKey()).orElse(-1));
    }

    @Export(name = "selected")
    static void selected(WiredSet<?> wired) {
        writeKeys(wired.set.selected());
    }

    @Export(name = "blockers")
    static void blockers(WiredSet<?> wired) {
        writeKeys(wired.set.blockers(readKey()));
    }

    @Export(name = "snapshot")
    static void snapshot(WiredSet<?> wired) {
        wired.snapshot();
    }

    private static void update(Supplier<Change<Wire.Key>> call) {
        Change<Wire.Key> change = attempt(call);
        if (change != null) {
            writeKeys(change.added());
            writeKeys(change.removed());
            writeKeys(change.moved());
        }
    }

    private static <T> @Nullable T attempt(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException refusal) {
            Wire.refuse(String.valueOf(refusal.getMessage()));
            return null;
        }
    }
}
