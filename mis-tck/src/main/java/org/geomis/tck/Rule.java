package org.geomis.tck;

import com.google.common.base.Strings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The numbered rules of the specification. Later releases may add rules, but a number keeps its meaning. */
public enum Rule {
    /** A valid call does not throw. */
    VALID_CALLS_SUCCEED("G1"),

    /** The overlap test is symmetric, a shape conflicts with itself, and bounds are finite and cover conflicts. */
    SOUND_GEOMETRY("G2"),

    /** No two selected objects conflict. */
    INDEPENDENCE("E1"),

    /** The changes add up to the selection, and a read does not alter it. */
    CHANGES_ADD_UP("E2"),

    /** A region query reports, once each, the selected objects that conflict with the region. */
    REGION_QUERIES("E3"),

    /** A refused call throws and changes nothing. */
    REFUSAL_CHANGES_NOTHING("E4"),

    /** The same settings and updates give the same changes in the same order. */
    REPEATABILITY("E5"),

    /** A restore keeps every object and reports how the selection differs. */
    RESTORE("E6"),

    /** Restoring a set's own snapshot gives the same selection. */
    EXACT_RESTORE("E7"),

    /** The optimum is at most the declared ratio times the selection. */
    RATIO("E8"),

    /** The optimum is at most the declared expected ratio times the mean selection over seeds. */
    EXPECTED_RATIO("E9"),

    /** An insertion or deletion makes no more changes than declared. */
    CHANGE_LIMIT("E10"),

    /** No selected interval properly contains another interval. */
    NO_CONTAINMENT("E11"),

    /** No exchange of up to k selected intervals gains one. */
    K_MAXIMALITY("E12"),

    /** Every hidden object conflicts with a selected one. */
    MAXIMALITY("E13"),

    /** Every hidden object conflicts with a selected one of its priority or higher. */
    PRIORITIES("E14"),

    /** Where weights leave no doubt, the heavier object is selected. */
    WEIGHTS("E15"),

    /** A batch of intervals of one priority into an empty set gives the optimum. */
    EXACT_BULK_INTERVALS("E16"),

    /** After an update, the selection is no smaller than the quadtree engine's. */
    GUARD("E17"),

    /** A member has one of its choices, and changes, snapshots and the selected weight agree on which. */
    CHOICES("E18"),

    /** In each alternative and lane, a hidden object meets an obstacle or a member of its priority or higher. */
    BLOCKED_CHOICES("E19"),

    /** After a batch, no member could step to an earlier alternative that is free and weighs the same. */
    PREFERENCE("E20"),

    /** A single update moves no member for taste alone. */
    NO_IDLE_MOVES("E21"),

    /** Neither an obstacle nor anything that conflicts with one is selected. */
    OBSTACLES("E22"),

    /** What hides an object lies in its own room. */
    ROOMS("E23"),

    /** A batch of intervals of one priority gives the optimum for any number of lanes. */
    LANES("E24"),

    /** A single update goes past the limit on changes only by forced ones. */
    CALM("E25"),

    /** A member that is put again and still fits keeps its place. */
    MOVED_MEMBER("E26"),

    /** A batch of intervals of one priority gives the optimum in a set that is not empty, too. */
    EXACT_BATCHES("E27"),

    /** A batch keeps the old selection unless it finds a better one. */
    STEADY_BATCHES("E28"),

    /** Removing many objects, clearing and trimming leave exactly the other objects, and report their change. */
    REMOVALS("E29"),

    /** The upper bound is never below the optimum. */
    UPPER_BOUND("E30"),

    /** A batch of half the set is no lighter than a greedy loop, and for cubes and discs within a factor of the optimum. */
    BATCH_RATIO("E31"),

    /** A member gives way only to a gain, in which it counts for more by the inertia. */
    INERTIA("E32"),

    /** No part of a selected shape conflicts with a part of another. */
    WHOLE_SHAPES("E33"),

    /** The room between the parts of a shape is free. */
    GAPS("E34"),

    /** The leaves are those of the tree of centred boxes, and one box of each is selected. */
    LEAVES("Q1"),

    /** The subpaths are those of the tree, and each box has the interval of depths that it meets. */
    PATH_INTERVALS("Q2"),

    /** The members of each subpath are k-valid. */
    PATH_MEMBERS("Q3"),

    /** The kept members of each subpath are evenly thinned, independent, and clear of its bottom. */
    PROTECTED_SET("Q4"),

    /** The active orthant keeps at least half as many as any other, and only its kept boxes are selected. */
    ACTIVE_ORTHANT("Q5"),

    /** Positions lead to the right slots. */
    POSITIONS("I1"),

    /** Comparisons follow the touching rule. */
    COMPARISONS("I2"),

    /** The first interval after another is the one that ends first, and on a tie one that starts last. */
    FIRST_AFTER("I3"),

    /** The last interval before another is one that starts last. */
    LAST_BEFORE("I4"),

    /** Marks are those last set, and the searches for members find them in order. */
    MARKS("I5"),

    /** Split, merge and clip move the right intervals, and refuse what they must. */
    SPLIT_MERGE_CLIP("I6"),

    /** The first cube from a depth is the one that ends first, and on a tie a deepest one. */
    FIRST_FROM("P1"),

    /** The last cube by a depth is a deepest one that has ended there. */
    LAST_BY("P2");

    private final String number;

    Rule(String number) {
        this.number = number;
    }

    /** Returns the rule's number in the specification, such as {@code E1}. */
    public String number() {
        return number;
    }

    /** Returns the number and the name in words, such as {@code E1 independence}. */
    public String title() {
        return number + " " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    void require(boolean holds, String template, @Nullable Object... arguments) {
        if (!holds) {
            throw new RuleViolation(this, Strings.lenientFormat(template, arguments), null);
        }
    }
}
