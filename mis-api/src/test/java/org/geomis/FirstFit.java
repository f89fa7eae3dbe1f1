package org.geomis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** A naive engine that deselects everything and starts again on each update, to give the netting work to do. */
class FirstFit implements EngineProvider {
    private final Set<Capability> capabilities;
    EngineSettings<?> settings;
    ObjectTable<?> table;

    FirstFit(Capability... capabilities) {
        this.capabilities = Set.of(capabilities);
    }

    @Override
    public EngineInfo info() {
        return EngineInfo.of("first-fit", "anything", "maximal", capabilities);
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return true;
    }

    @Override
    public <S> Engine<S> create(EngineSettings<S> given, ObjectTable<S> objects, Selection selection) {
        settings = given;
        table = objects;
        List<Integer> live = new ArrayList<>();
        return new Engine<>() {
            @Override
            public void insert(int slot) {
                live.add(slot);
                refill();
            }

            @Override
            public void delete(int slot) {
                live.remove(Integer.valueOf(slot));
                refill();
            }

            private void refill() {
                selection.forEach(selection::remove);
                List<Integer> members = new ArrayList<>();
                for (int slot : live) {
                    if (members.stream().noneMatch(member -> objects.overlap(member, slot))) {
                        members.add(slot);
                        selection.add(slot);
                    }
                }
            }

            @Override
            public void forEachSelected(S region, IntConsumer action) {
                selection.forEach(slot -> {
                    if (given.geometry().overlaps(region, objects.shape(slot), given.touching())) {
                        action.accept(slot);
                    }
                });
            }
        };
    }
}
