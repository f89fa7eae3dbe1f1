package org.geomis.all;

import com.google.common.reflect.Reflection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.QuadtreeInspection;
import org.geomis.spi.Selection;

/** The real quadtree engine with a flaw laid over it. It selects just what its altered inner state says it should. */
final class TamperedQuadtree<S> implements Engine<S>, QuadtreeInspection {
    enum Flaw {
        NONE,
        KEEPS_DEEPEST_MEMBER,
        KEEPS_NOTHING,
        FORGETS_A_MEMBER,
        ENDS_ONE_LEVEL_LATE,
        FORGETS_A_LEAF,
        NEVER_SWITCHES_ORTHANT
    }

    private final Flaw flaw;
    private final EngineSettings<S> settings;
    private final ObjectTable<S> table;
    private final Selection selection;
    private final Engine<S> engine;
    private final QuadtreeInspection real;

    private TamperedQuadtree(
            EngineProvider provider, Flaw flaw, EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        this.flaw = flaw;
        this.settings = settings;
        this.table = table;
        this.selection = selection;
        engine = provider.create(settings, table, new HiddenSelection());
        real = (QuadtreeInspection) engine;
    }

    @SuppressWarnings("unchecked") // The arguments of create() agree on the shape.
    static EngineProvider over(EngineProvider provider, Flaw flaw) {
        return Reflection.newProxy(
                EngineProvider.class,
                (proxy, method, arguments) -> method.getName().equals("create")
                        ? new TamperedQuadtree<>(
                                provider,
                                flaw,
                                (EngineSettings<Object>) arguments[0],
                                (ObjectTable<Object>) arguments[1],
                                (Selection) arguments[2])
                        : method.invoke(provider, arguments));
    }

    @Override
    public void insert(int slot) {
        engine.insert(slot);
        select();
    }

    @Override
    public void insertAll(int[] slots) {
        engine.insertAll(slots);
        select();
    }

    @Override
    public void delete(int slot) {
        engine.delete(slot);
        select();
    }

    private void select() {
        selection.forEach(selection::remove);
        leaves().forEach(leaf -> selection.add(leaf.slots().get(0)));
        subpaths().stream()
                .filter(subpath -> subpath.orthant() == activeOrthant())
                .flatMap(subpath -> subpath.spans().stream())
                .filter(Span::kept)
                .forEach(span -> selection.add(span.slot()));
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        selection.forEach(slot -> {
            if (settings.geometry().overlaps(table.shape(slot), region, settings.touching())) {
                action.accept(slot);
            }
        });
    }

    @Override
    public int maxDepth() {
        return real.maxDepth();
    }

    @Override
    public Box cell(double[] point, int depth) {
        return real.cell(point, depth);
    }

    @Override
    public List<Leaf> leaves() {
        List<Leaf> leaves = real.leaves();
        return flaw == Flaw.FORGETS_A_LEAF && leaves.size() > 2 ? leaves.subList(1, leaves.size()) : leaves;
    }

    @Override
    public int activeOrthant() {
        return flaw == Flaw.NEVER_SWITCHES_ORTHANT ? 0 : real.activeOrthant();
    }

    @Override
    public List<Subpath> subpaths() {
        return real.subpaths().stream().map(this::tamper).toList();
    }

    private Subpath tamper(Subpath subpath) {
        Span deepest = subpath.spans().stream()
                .filter(Span::member)
                .reduce((first, second) -> second)
                .orElseThrow();
        List<Span> spans = new ArrayList<>();
        for (Span span : subpath.spans()) {
            boolean last = span.equals(deepest);
            spans.add(new Span(
                    span.slot(),
                    span.start(),
                    span.end() + (last && flaw == Flaw.ENDS_ONE_LEVEL_LATE ? 1 : 0),
                    span.member() && !(last && flaw == Flaw.FORGETS_A_MEMBER),
                    last ? flaw == Flaw.KEEPS_DEEPEST_MEMBER : span.kept() && flaw != Flaw.KEEPS_NOTHING));
        }
        return new Subpath(subpath.orthant(), subpath.bottom(), spans);
    }

    private static final class HiddenSelection implements Selection {
        private final BitSet slots = new BitSet();

        @Override
        public boolean contains(int slot) {
            return slots.get(slot);
        }

        @Override
        public void add(int slot) {
            slots.set(slot);
        }

        @Override
        public void remove(int slot) {
            slots.clear(slot);
        }

        @Override
        public int size() {
            return slots.cardinality();
        }

        @Override
        public void forEach(IntConsumer action) {
            IntStream.of(slots.stream().toArray()).forEach(action);
        }
    }
}
