package org.geomis.cli.state;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geomis.formats.io.Refusal;
import org.geomis.records.shape.ShapeKind;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options that decide what object a record becomes. Objects that were made with different ones must not be mixed.
 * It is handed every option about shapes and keeps all but a few, so that a new option is remembered unless someone
 * decides otherwise.
 *
 * @param options each as {@code --name=value} or {@code --name}, in the order of their names
 * @param grouped whether a column gives the groups, which needs no option if it has a usual name
 */
public record SavedOptions(List<String> options, boolean grouped) {
    /** These only say where in a record a value is, which may differ from one file of events to the next. */
    private static final ImmutableSet<String> LOCATORS = ImmutableSet.of(
            "--id",
            "--shape",
            "--start",
            "--end",
            "--x",
            "--y",
            "--lon",
            "--lat",
            "--duration",
            "--date",
            "--start-date",
            "--end-date",
            "--xmin",
            "--ymin",
            "--xmax",
            "--ymax",
            "--box-width",
            "--box-height",
            "--bbox",
            "--wkt");

    /** With one of these, {@code --label} gives only the text in a picture. */
    private static final ImmutableSet<String> SIZES = ImmutableSet.of("--size", "--width", "--height");

    /** Picks the options that shape objects from those that were given. */
    public static SavedOptions of(Collection<OptionSpec> given) {
        List<String> options = new ArrayList<>();
        for (OptionSpec option : given.stream()
                .distinct()
                .filter(each -> !LOCATORS.contains(each.longestName()) || turnsDatesOff(each))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .toList()) {
            if (option.arity().max() == 0) {
                options.add(option.longestName());
                continue;
            }
            for (String value : option.originalStringValues()) {
                if (!isDefault(option, value)) {
                    options.add(option.longestName() + "=" + value);
                }
            }
        }
        return new SavedOptions(options, false);
    }

    /** Times on weekdays and times on no day are on one scale, so nothing else would tell them apart. */
    private static boolean turnsDatesOff(OptionSpec option) {
        return option.longestName().equals("--date")
                && option.originalStringValues().contains("");
    }

    /** Columns with usual names join the groups with no option, so where the options do not tell their number, this does. */
    SavedOptions withGroupColumns(int count) {
        if (count
                <= Math.max(
                        1,
                        options.stream()
                                .filter(each -> name(each).equals("--group"))
                                .count())) {
            return this;
        }
        List<String> all = new ArrayList<>(options);
        all.add("group-columns=" + count);
        return new SavedOptions(all, grouped);
    }

    SavedOptions withGroups(boolean hasGroups) {
        return hasGroups == grouped ? this : new SavedOptions(options, hasGroups);
    }

    /** A default is the option's first value, or the column that has the option's name. */
    private static boolean isDefault(OptionSpec option, String value) {
        Object initial = option.initialValue();
        return (initial != null && plain(value).equals(plain(initial.toString())))
                || (!option.longestName().equals("--label")
                        && option.originalStringValues().size() == 1
                        && option.longestName().equals("--" + plain(value)));
    }

    /** Evens out the ways to write one number or one column. A leading minus counts. */
    private static String plain(String value) {
        try {
            return new BigDecimal(value).stripTrailingZeros().toString();
        } catch (NumberFormatException text) {
            return value.toLowerCase(Locale.ROOT).replaceAll("[\\s_]|(?<=[^,])-", "");
        }
    }

    private List<String> meaning(ShapeKind kind) {
        boolean sizedByLabel = kind.family() == ShapeKind.Family.BOXES
                && options.stream().noneMatch(each -> SIZES.contains(name(each)));
        return options.stream()
                .filter(option -> sizedByLabel || !name(option).equals("--label"))
                .map(option -> name(option) + "=" + plain(value(option)))
                .toList();
    }

    private static String name(String option) {
        return option.contains("=") ? option.substring(0, option.indexOf('=')) : option;
    }

    private static String value(String option) {
        return option.substring(Math.min(option.length(), name(option).length() + 1));
    }

    /** Refuses to add objects that are made with these options to those made with {@code saved}. */
    void checkSameAs(SavedOptions saved, ShapeKind kind) {
        if (!meaning(kind).equals(saved.meaning(kind))) {
            throw mixUp("was made with " + saved.words() + ", and this run has " + words());
        }
    }

    /**
     * Refuses to add objects without groups to a state whose objects all have one, and the other way round. That is
     * all that can be told of version 1.
     */
    void checkGrouping(Set<String> savedGroups) {
        if (!grouped && !savedGroups.isEmpty() && !savedGroups.contains("")) {
            throw mixUp("has groups, such as "
                    + Refusal.quote(savedGroups.iterator().next()) + ", and the events have none without --group");
        }
        if (grouped && savedGroups.equals(Set.of(""))) {
            throw mixUp("has no groups, and the events have, by --group or by a column's name");
        }
    }

    private String words() {
        return options.isEmpty()
                ? "no options that shape objects"
                : options.stream().map(Refusal::printable).collect(joining(" "));
    }

    private static Refusal mixUp(String difference) {
        return new Refusal("the state " + difference
                + ". That would mix unlike objects; resume as the state was made, or start another");
    }
}
