package org.geomis.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * A serializer of immutable values. Savepoints hold the names of the subclasses' snapshot classes, so those must never
 * be renamed; and a change to the bytes needs a new version that still reads the old ones.
 */
abstract class ValueSerializer<T> extends TypeSerializer<T> {
    static final int FORMAT_VERSION = 1;
    private static final long serialVersionUID = 1;

    /** Returns what tells two serializers of one class apart. */
    abstract Object parameter();

    static void checkVersion(int version) throws IOException {
        if (version != FORMAT_VERSION) {
            throw new IOException(
                    "the state has format version " + version + ", and this mis-flink reads only " + FORMAT_VERSION);
        }
    }

    @Override
    public final boolean isImmutableType() {
        return true;
    }

    @Override
    public final T copy(T from) {
        return from;
    }

    @Override
    public final T copy(T from, T reuse) {
        return from;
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
                && parameter().equals(that.parameter());
    }

    @Override
    public final int hashCode() {
        return parameter().hashCode();
    }
}
