package org.geomis.formats;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The schema of a row.
 *
 * @param names those of the fields, as written and in their order
 * @param roles the columns whose meaning the format prescribes
 * @param unlisted the fields that an option may name besides
 */
public record Header(List<String> names, Set<Trait> traits, Map<Role, String> roles, Unlisted unlisted) {
    public static final Unlisted NO_OTHERS = name -> OptionalInt.empty();

    /** What a format says about its rows. */
    public enum Trait {
        /** Each row has a header of its own, and may lack a column that others have. */
        VARIES,
        /** The file does not name its columns. */
        NUMBERED,
        /** Intervals include their ends. */
        CLOSED_ENDS,
        /** A row has a {@link Row#geometry}. */
        GEOMETRY,
        /** That geometry is known not to be in degrees. */
        PROJECTED
    }

    /** What a column means. */
    public enum Role {
        ID,
        /** The names of a record and of its parents, with commas between them. */
        FAMILY,
        /** What joins the rows that are the parts of one object, whatever the options are. */
        SERIES,
        /** A priority of which 1 is the highest. */
        RANK,
        /** What records that stand alone may belong to. */
        GENE,
        CHROMOSOME,
        START,
        END
    }

    /** Finds fields such as the attributes of GFF and nested keys of JSON, which each row may have or lack. */
    public interface Unlisted {
        /** Returns the column under which a {@link Row} gives the field of this name. */
        OptionalInt column(String name);
    }

    public Header {
        names = ImmutableList.copyOf(names);
    }

    public static Header of(List<String> names, Trait... traits) {
        return new Header(names, Set.of(traits), Map.of(), NO_OTHERS);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean varies() {
        return is(Trait.VARIES);
    }

    public boolean isGenome() {
        return roles.containsKey(Role.CHROMOSOME);
    }
}
