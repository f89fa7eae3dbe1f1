package org.geomis.tck;

import org.jspecify.annotations.Nullable;

/** A broken rule. When a kit throws it, the message has the seed and the calls that show it, as Java source. */
public final class RuleViolation extends AssertionError {
    private static final long serialVersionUID = 1;

    private final Rule rule;
    private final String detail;

    RuleViolation(Rule rule, String detail, @Nullable Throwable cause) {
        super("Rule " + rule.title() + " is broken: " + detail, cause);
        this.rule = rule;
        this.detail = detail;
    }

    /** Returns the rule that is broken. */
    public Rule rule() {
        return rule;
    }

    RuleViolation followedBy(String text) {
        return new RuleViolation(rule, detail + "\n" + text, getCause());
    }
}
