package org.geomis.tck;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of calls to a driver, which checks the rules after each of them.
 *
 * @param setup Java statements that prepare for the source of the calls
 */
record Trial<D>(String setup, Function<Findings, D> start, List<Call<D>> calls) {
    /** The total cost of the calls that shrinking may replay. */
    private static final int SHRINKING_BUDGET = 50_000;

    Findings run(Set<Rule> rules) {
        Findings findings = Findings.of(rules);
        try {
            D driver = start.apply(findings);
            for (int i = 0; i < calls.size() && !findings.watchesNothing(); i++) {
                calls.get(i).action().accept(driver);
            }
        } catch (RuleViolation violation) {
            findings.add(violation);
        } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
            findings.add(new RuleViolation(Rule.VALID_CALLS_SUCCEED, "a call threw " + thrown, thrown));
        }
        return findings;
    }

    /** Shrinks this trial, which broke a rule while {@code rules} were watched, and describes what is left. */
    RuleViolation explain(RuleViolation violation, Set<Rule> rules, long seed) {
        // An exception may come from a query that only some other rule's check makes.
        Shrinker shrinker = new Shrinker(
                violation, violation.rule() == Rule.VALID_CALLS_SUCCEED ? rules : Set.of(violation.rule()));
        shrinker.shrink();
        return shrinker.violation.followedBy("Seed " + seed + ", shrunk from " + calls.size() + " calls to "
                + shrinker.kept.size() + ":\n\n" + setup + "\n"
                + shrinker.kept.stream().map(call -> call.source().get() + "\n").collect(joining()));
    }

    private final class Shrinker {
        private final Set<Rule> rules;
        private List<Call<D>> kept = calls;
        private RuleViolation violation;
        private long budget = SHRINKING_BUDGET;

        Shrinker(RuleViolation violation, Set<Rule> rules) {
            this.violation = violation;
            this.rules = rules;
        }

        void shrink() {
            List<Call<D>> before;
            do {
                before = kept;
                for (int run = kept.size() / 2; run > 2; run /= 2) {
                    dropRuns(run);
                }
                dropRuns(2);
                dropRuns(1);
                for (int i = 0; i < kept.size(); i++) {
                    simplify(i);
                }
            } while (!kept.equals(before));
        }

        private void dropRuns(int run) {
            for (int from = kept.size() - run; from >= 0; from -= run) {
                adopt(Call.without(kept, from, run));
            }
        }

        private void simplify(int index) {
            for (Call<D> simpler : kept.get(index).simpler().get()) {
                List<Call<D>> candidate = new ArrayList<>(kept);
                candidate.set(index, simpler);
                if (adopt(candidate)) {
                    simplify(index);
                    return;
                }
            }
        }

        private boolean adopt(List<Call<D>> candidate) {
            budget -= candidate.stream().mapToLong(Call::cost).sum();
            RuleViolation found = budget < 0 ? null : replay(candidate);
            if (found != null) {
                kept = candidate;
                violation = found;
            }
            return found != null;
        }

        private @Nullable RuleViolation replay(List<Call<D>> candidate) {
            return new Trial<>(setup, start, candidate).run(rules).violations().get(violation.rule());
        }
    }
}
