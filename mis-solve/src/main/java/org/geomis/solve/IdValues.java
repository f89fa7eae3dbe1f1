package org.geomis.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A text for each id, such as its group or its label. Often all ids have the same, or each has its own name, so the
 * first id sets a rule, and only the exceptions to it take memory.
 */
final class IdValues {
    private final Map<String, String> exceptions = new HashMap<>();
    private UnaryOperator<String> rule = UnaryOperator.identity();
    private boolean ruled;

    void put(String id, String value) {
        if (!ruled) {
            ruled = true;
            rule = value.equals(id) ? UnaryOperator.identity() : any -> value;
        }
        if (value.equals(rule.apply(id))) {
            exceptions.remove(id);
        } else {
            exceptions.put(id, value);
        }
    }

    /** Returns the value that was put; for an unknown id, what the rule gives. */
    String get(String id) {
        String value = exceptions.get(id);
        return value == null ? rule.apply(id) : value;
    }

    void remove(String id) {
        exceptions.remove(id);
    }
}
