package org.geomis.tck;

import com.google.common.collect.Sets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The first violation of each watched rule in one run, so that one broken rule does not hide another. */
final class Findings {
    private final Set<Rule> watched;
    private final boolean throwAtOnce;
    private final Set<Rule> checked = EnumSet.noneOf(Rule.class);
    private final Map<Rule, RuleViolation> violations = new EnumMap<>(Rule.class);

    private Findings(Set<Rule> watched, boolean throwAtOnce) {
        this.watched = Sets.newEnumSet(watched, Rule.class);
        this.throwAtOnce = throwAtOnce;
    }

    static Findings of(Set<Rule> watched) {
        return new Findings(watched, false);
    }

    /** Watches every rule, and lets the first violation through to the caller. */
    static Findings throwing() {
        return new Findings(EnumSet.allOf(Rule.class), true);
    }

    boolean watches(Rule rule) {
        return watched.contains(rule);
    }

    /** Runs a check, unless its rule is not watched or is already broken. */
    void check(Rule rule, Runnable check) {
        if (watches(rule)) {
            checked.add(rule);
            try {
                check.run();
            } catch (RuleViolation violation) {
                add(violation);
            }
        }
    }

    void add(RuleViolation violation) {
        if (throwAtOnce) {
            throw violation;
        }
        watched.remove(violation.rule());
        violations.putIfAbsent(violation.rule(), violation);
    }

    boolean watchesNothing() {
        return watched.isEmpty();
    }

    Set<Rule> checked() {
        return checked;
    }

    Map<Rule, RuleViolation> violations() {
        return violations;
    }
}
