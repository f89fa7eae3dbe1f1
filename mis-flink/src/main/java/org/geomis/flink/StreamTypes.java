package org.geomis.flink;

import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.util.OutputTag;

/**
 * The types of the operator's streams. An unaligned checkpoint holds their records as bare bytes, with no version, so a
 * released record can never gain a component.
 */
final class StreamTypes {
    private StreamTypes() {}

    /** Returns the type of an event with its timestamp; see {@link GroupFilter}. */
    static <E> TypeInformation<Tuple2<E, Long>> stamped(TypeInformation<E> eventType) {
        return Types.TUPLE(eventType, Types.LONG);
    }

    static <G, K> TypeInformation<GroupChange<G, K>> changes(TypeInformation<G> groupType, TypeInformation<K> idType) {
        return recordType(
                GroupChange.class,
                Map.of("group", groupType, "added", Types.LIST(idType), "removed", Types.LIST(idType)));
    }

    static <G, K> OutputTag<ChoiceChange<G, K>> choices(TypeInformation<G> groupType, TypeInformation<K> idType) {
        TypeInformation<?> choices = Types.MAP(idType, Types.INT);
        return new OutputTag<>(
                "choices",
                recordType(
                        ChoiceChange.class,
                        Map.of("group", groupType, "added", choices, "removed", Types.LIST(idType), "moved", choices)));
    }

    static <E> OutputTag<Rejection<E>> rejections(TypeInformation<E> eventType) {
        return new OutputTag<>(
                "rejections", recordType(Rejection.class, Map.of("event", eventType, "cause", Types.STRING)));
    }

    @SuppressWarnings("unchecked") // A class literal cannot carry the type arguments.
    private static <T> TypeInformation<T> recordType(Class<?> type, Map<String, TypeInformation<?>> components) {
        return (TypeInformation<T>) Types.POJO(type, components);
    }
}
