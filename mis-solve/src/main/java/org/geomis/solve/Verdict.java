package org.geomis.solve;

import java.util.List;
import java.util.Objects;
import org.geomis.IndependentSet;
import org.geomis.formats.io.Console;
import org.geomis.records.data.Dataset;
import org.geomis.spi.Plugins;
import org.geomis.view.Mark;

/** What is right and wrong with a selection that came from anywhere. */
public final class Verdict {
    /** The rules that a selection can break. */
    public enum Rule {
        SUBSET,
        INDEPENDENT,
        MAXIMAL,
        PRIORITIES
    }

    /** One breach of a rule, in words. */
    public record Fault(Rule rule, String example) {}

    private record Part(List<Fault> faults, int count, double weight, double bound, boolean plain) {}

    private final Dataset all;
    private final Claims claims;
    private final List<Fault> faults;
    private final List<Part> parts;

    /** Checks the records of {@code picked} as a selection from {@code all}. */
    public Verdict(Dataset all, Dataset picked, Plugins plugins, Console console) {
        this.all = all;
        Engines engines = Engines.forChecking(all.constraints(), plugins);
        claims = new Claims(all, picked, all.constraints());
        faults = claims.faults();
        parts = Workers.map(
                all,
                console,
                "Checking",
                group -> check(Problem.of(group, engines, Objects.requireNonNull(all.traits()))));
        parts.forEach(part -> faults.addAll(part.faults));
    }

    private <S> Part check(Problem<S> problem) {

        IndependentSet<Integer, S> everything = problem.newSet();
        everything.putAll(problem.items());
        Inspection<S> inspection = new Inspection<>(all, problem, everything, claims);
        List<Integer> members = inspection.members();
        double weight = members.stream().mapToDouble(problem.group()::weight).sum();
        return new Part(inspection.faults(), members.size(), weight, everything.upperBound(), problem.isPlain());
    }

    /** Returns the faults. A group with an overlap is not searched for those of hidden records. */
    public List<Fault> faults() {
        return faults;
    }

    public int count() {
        return parts.stream().mapToInt(Part::count).sum();
    }

    public double weight() {
        return parts.stream().mapToDouble(Part::weight).sum();
    }

    /** Returns whether no object has parts, or reaches over groups. */
    public boolean isPlain() {
        return parts.stream().allMatch(Part::plain);
    }

    /** Returns a total weight that no independent selection exceeds. */
    public double bound() {
        return parts.stream().mapToDouble(Part::bound).sum();
    }

    public List<Mark> marks() {
        return claims.picks().marks(all);
    }
}
