package org.geomis.tck;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geomis.Geometry;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What the three kits share: one test for each rule. The trials run at most once for an instance,
 * and depend only on the {@link #seed()}.
 */
public abstract sealed class Kit permits EngineKit, IntervalBackendKit, PathBackendKit {
    private final Supplier<Plan> plan = Suppliers.memoize(this::plan);
    private final Supplier<Survey> survey =
            Suppliers.memoize(() -> new Survey(plan.get().families(), seed(), trials()));

    Kit() {}

    /** Returns the shapes to test on; by default every built-in type that the implementation supports. */
    protected List<Shapes<?>> shapes() {
        return Shapes.builtIn().stream()
                .filter(shapes -> supports(shapes.geometry()))
                .toList();
    }

    /** Returns the seed of all trials: the system property {@code geomis.tck.seed}, or 1. */
    protected long seed() {
        return Long.parseLong(System.getProperty("geomis.tck.seed", "1"));
    }

    /** Returns how many random trials the shapes share: the system property {@code geomis.tck.trials}, or 200. */
    protected int trials() {
        return Integer.parseInt(System.getProperty("geomis.tck.trials", "200"));
    }

    /** Returns one test for each rule. A rule that does not apply is reported as skipped, with the reason. */
    @TestFactory
    public final Stream<DynamicTest> tests() {
        return rules().stream()
                .map(rule -> DynamicTest.dynamicTest(rule.title(), () -> {
                    Assumptions.assumeFalse(exemptions().containsKey(rule), () -> exemption(rule));
                    check(rule);
                }));
    }

    /** Returns the rules of this kit, with those that do not apply. */
    public final Set<Rule> rules() {
        return plan.get().rules();
    }

    /** Returns the rules that do not apply to this implementation, each with the reason. */
    public final Map<Rule, String> exemptions() {
        return plan.get().exemptions();
    }

    /**
     * Checks one rule.
     *
     * @throws RuleViolation if it is broken, or if an exception from the implementation cut the trials short
     * @throws IllegalArgumentException if the rule is not one of this kit's, or does not apply
     */
    public final void check(Rule rule) {
        checkArgument(rules().contains(rule), "%s is not a rule of this kit", rule.title());
        checkArgument(!exemptions().containsKey(rule), exemption(rule));
        survey.get().check(rule);
    }

    private String exemption(Rule rule) {
        return rule.title() + " does not apply: " + exemptions().get(rule);
    }

    abstract boolean supports(Geometry<?> geometry);

    /** Returns the suites, in families that differ only in their shapes. */
    abstract List<List<Suite>> families(List<Shapes<?>> shapes, Plugins plugins);

    /** Returns a backend's direct suites, and a family for each installed engine that runs on it. */
    static List<List<Suite>> withEngines(List<Suite> direct, Backend backend, List<Shapes<?>> shapes, Plugins plugins) {
        List<List<Suite>> families = new ArrayList<>(List.of(direct));
        for (EngineProvider engine : plugins.engines()) {
            if (engine.backendType().filter(type -> type.isInstance(backend)).isPresent()) {
                families.add(shapes.stream()
                        .filter(each -> engine.supports(each.geometry()))
                        .<Suite>map(each -> new EngineSuite<>(engine, backend, each, plugins))
                        .toList());
            }
        }
        families.removeIf(List::isEmpty);
        return families;
    }

    private Plan plan() {
        List<Shapes<?>> shapes = shapes();
        checkState(!shapes.isEmpty(), "there are no shapes to test on: override shapes()");
        for (Shapes<?> each : shapes) {
            checkState(supports(each.geometry()), "shapes() has %s, which the implementation does not support", each);
        }
        List<List<Suite>> families = families(shapes, Plugins.load());
        Set<Rule> applied = EnumSet.noneOf(Rule.class);
        Map<Rule, String> exemptions = new EnumMap<>(Rule.class);
        for (List<Suite> family : families) {
            for (Suite suite : family) {
                applied.addAll(Sets.difference(suite.rules(), suite.exemptions().keySet()));
                suite.exemptions().forEach(exemptions::putIfAbsent);
            }
        }
        EngineSuite.RULES.forEach(
                rule -> exemptions.putIfAbsent(rule, "no installed engine runs on this backend; depend on mis-all"));
        exemptions.keySet().removeAll(applied);
        return new Plan(
                families,
                Sets.immutableEnumSet(Sets.union(applied, exemptions.keySet())),
                Maps.immutableEnumMap(exemptions));
    }

    private record Plan(List<List<Suite>> families, Set<Rule> rules, Map<Rule, String> exemptions) {}
}
