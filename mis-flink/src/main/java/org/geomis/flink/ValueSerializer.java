package org.geomis.flink;

import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * A serializer of values, which are immutable unless a subclass says otherwise. Savepoints hold the names of the
 * subclasses' snapshot classes, so those must never be renamed; and a change to the bytes needs a new version that still
 * reads the old ones.
 */
abstract class ValueSerializer<T> extends TypeSerializer<T> {
    static final int FORMAT_VERSION = 2;
    private static final long serialVersionUID = 1;

    /** Returns what tells two serializers of one class apart. */
    abstract List<?> parameters();

    static void checkVersion(int version) throws IOException {
        if (version < 1 || version > FORMAT_VERSION) {
            throw new IOException("the state has format version " + version + ", and this mis-flink reads only 1 to "
                    + FORMAT_VERSION);
        }
    }

    @Override
    public boolean isImmutableType() {
        return true;
    }

    @Override
    public T copy(T from) {
        return from;
    }

    @Override
    public final T copy(T from, T reuse) {
        return copy(from);
    }

    @Override
    public final void copy(DataInputView source, DataOutputView target) throws IOException {
        serialize(deserialize(source), target);
    }

    @Override
    public final T deserialize(T reuse, DataInputView source) throws IOException {
        return deserialize(source);
    }

    @Override
    public final int getLength() {
        return -1;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ValueSerializer<?> that
                && getClass() == that.getClass()
                && parameters().equals(that.parameters());
    }

    @Override
    public final int hashCode() {
        return parameters().hashCode();
    }
}
