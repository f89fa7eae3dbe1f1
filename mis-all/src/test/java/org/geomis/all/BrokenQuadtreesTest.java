package org.geomis.all;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Sets;
import com.google.common.reflect.Reflection;
import java.util.List;
import java.util.Set;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.all.TamperedQuadtree.Flaw;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.geomis.tck.EngineKit;
import org.geomis.tck.Kit;
import org.geomis.tck.Rule;
import org.geomis.tck.RuleViolation;
import org.geomis.tck.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests of the kit that need a real engine to break. */
@Execution(ExecutionMode.CONCURRENT)
class BrokenQuadtreesTest {
    private static final EngineProvider QUADTREE = Plugins.load().engines().stream()
            .filter(engine -> engine.info().name().equals("quadtree") && engine.supports(Geometry.boxes(2)))
            .findFirst()
            .orElseThrow();

    @Test
    void wrapperWithoutAFlawPasses() {
        Kit kit = kit(TamperedQuadtree.over(QUADTREE, Flaw.NONE));

        Sets.difference(kit.rules(), kit.exemptions().keySet()).forEach(kit::check);
    }

    @ParameterizedTest
    @CsvSource({
        "KEEPS_DEEPEST_MEMBER, PROTECTED_SET",
        "KEEPS_NOTHING, PROTECTED_SET",
        "FORGETS_A_MEMBER, PATH_MEMBERS",
        "ENDS_ONE_LEVEL_LATE, PATH_INTERVALS",
        "FORGETS_A_LEAF, LEAVES",
        "NEVER_SWITCHES_ORTHANT, ACTIVE_ORTHANT"
    })
    void flawFailsOnItsRule(Flaw flaw, Rule rule) {
        assertBreaks(rule, TamperedQuadtree.over(QUADTREE, flaw));
    }

    @Test
    void guardThatFallsBehindTheQuadtree() {
        EngineProvider behind = TamperedQuadtree.over(QUADTREE, Flaw.FORGETS_A_LEAF);
        EngineInfo claim = EngineInfo.of("unguarded", "boxes", "none", Set.of(Capability.GUARDED));

        assertBreaks(
                Rule.GUARD,
                Reflection.newProxy(
                        EngineProvider.class,
                        (proxy, method, arguments) ->
                                method.getName().equals("info") ? claim : method.invoke(behind, arguments)));
    }

    private static void assertBreaks(Rule rule, EngineProvider provider) {
        RuleViolation violation =
                assertThrows(RuleViolation.class, () -> kit(provider).check(rule));
        assertEquals(rule, violation.rule(), violation::getMessage);
    }

    private static Kit kit(EngineProvider provider) {
        return new EngineKit() {
            @Override
            protected EngineProvider provider() {
                return provider;
            }

            @Override
            protected List<Shapes<?>> shapes() {
                return super.shapes().stream()
                        .filter(shapes -> shapes.geometry().name().equals("boxes in 2 dimensions"))
                        .toList();
            }

            @Override
            protected int trials() {
                return 12;
            }
        };
    }
}
