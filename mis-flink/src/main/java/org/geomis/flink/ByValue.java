package org.geomis.flink;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.typeutils.ListTypeInfo;
import org.apache.flink.api.java.typeutils.PojoTypeInfo;
import org.apache.flink.api.java.typeutils.TupleTypeInfoBase;

/** Checks that ids and rooms are compared by value. Each event brings a copy, which must find the ones before it. */
final class ByValue {
    private ByValue() {}

    /** Refuses a type whose values are known to equal only themselves. */
    static void check(TypeInformation<?> type, String role) {
        Class<?> values = type.getTypeClass();
        checkArgument(
                !values.isArray() && (!(type instanceof PojoTypeInfo) || hasOwnEquality(values)),
                "the %s cannot be or hold %s, which has no equals and hashCode of its own",
                role,
                values.getSimpleName());
        if (type instanceof TupleTypeInfoBase<?> tuple) {
            IntStream.range(0, tuple.getArity()).forEach(field -> check(tuple.getTypeAt(field), role));
        } else if (type instanceof ListTypeInfo<?> list) {
            check(list.getElementTypeInfo(), role);
        }
    }

    private static boolean hasOwnEquality(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() == Object.class)
                .noneMatch(method ->
                        method.getName().equals("equals") || method.getName().equals("hashCode"));
    }

    /** Returns a copy of a value, or refuses it with a message that has a {@code %s} for it. */
    static <T> T copy(TypeSerializer<T> serializer, T value, String refusal) {
        T copy = serializer.copy(value);
        checkArgument(copy.equals(value) && copy.hashCode() == value.hashCode(), refusal, value);
        return copy;
    }
}
