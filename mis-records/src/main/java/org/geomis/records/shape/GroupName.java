package org.geomis.records.shape;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** The name of a group that several columns make. Different values never give the same name. */
public final class GroupName {
    private static final String JOINT = " / ";

    private GroupName() {}

    public static String of(List<String> values) {
        if (values.size() == 1) {
            return values.get(0);
        }
        StringJoiner name = new StringJoiner(JOINT);
        values.forEach(value -> name.add(value.replace("/", "//")));
        return name.toString();
    }

    /** Returns the values of a name that so many columns make. */
    public static List<String> values(String name, int columns) {
        return columns == 1
                ? List.of(name)
                : Splitter.on(JOINT)
                        .splitToStream(name)
                        .map(value -> value.replace("//", "/"))
                        .toList();
    }

    /** Returns a value as it counts where case, spaces, the width of letters and a closing full stop do not. */
    public static String loose(String value) {
        String plain = CharMatcher.whitespace().removeFrom(Normalizer.normalize(value, Normalizer.Form.NFKC));
        return (plain.length() > 1 ? CharMatcher.is('.').trimTrailingFrom(plain) : plain)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    public static boolean isBlank(String name) {
        return name.replace(JOINT, "").isEmpty();
    }

    /** Returns the groups whose obstacles stand in this one: itself, with any of its values left blank. */
    public static Set<String> scopesOf(String name) {
        List<List<String>> values = Splitter.on(JOINT)
                .splitToStream(name)
                .map(value -> List.of(value, ""))
                .toList();
        Set<String> scopes = new LinkedHashSet<>(List.of("", name));
        if (values.size() <= Byte.SIZE) {
            Lists.cartesianProduct(values).forEach(parts -> scopes.add(String.join(JOINT, parts)));
        }
        return scopes;
    }
}
