package org.geomis.records.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.ANCHOR;
import static org.geomis.records.options.RecordOptions.FIT;
import static org.geomis.records.options.RecordOptions.HEIGHT;
import static org.geomis.records.options.RecordOptions.LABEL;
import static org.geomis.records.options.RecordOptions.LAT;
import static org.geomis.records.options.RecordOptions.LON;
import static org.geomis.records.options.RecordOptions.RADIUS;
import static org.geomis.records.options.RecordOptions.SIZE;
import static org.geomis.records.options.RecordOptions.WIDTH;
import static org.geomis.records.options.RecordOptions.X;
import static org.geomis.records.options.RecordOptions.Y;
import static org.geomis.records.options.RecordOptions.Z;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Refusal;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.options.Request;
import org.geomis.records.value.Values;

/** What a point needs besides its columns: a size, and the meaning of its coordinates. */
final class SizeGuess {
    private static final String ADVICE = "give --size N, --radius N, --width N with --height N, or --label COLUMN";
    private static final Pattern CENTRE = Pattern.compile(".*(cent|mid).*|cx|xc");

    private SizeGuess() {}

    static boolean isKnown(Guess guess) {
        return guess.request.givesSize()
                || guess.stated.has(LABEL)
                || !inColumns(guess.columns).isEmpty();
    }

    private static List<List<Column>> inColumns(Columns columns) {
        return Stream.of(List.of(Column.SIZE), List.of(Column.RADIUS), List.of(Column.WIDTH, Column.HEIGHT))
                .filter(form -> form.stream().allMatch(columns::has))
                .toList();
    }

    /** Options come first, then the label, and then columns. */
    static void fill(Guess guess) {
        Options found = guess.decisions.options();
        boolean geometry = !new Request(found).namesAxes();
        if (found.has(LON) && !guess.request.isOnGlobe()) {
            throw new Refusal(
                    "longitude and latitude need a zoom level, such as --zoom 5, for sizes in pixels, or --radius 5km."
                            + " For sizes in degrees, give --x " + found.get(LON) + " --y " + found.get(LAT));
        }
        for (Column column : columnsOfSize(guess, geometry)) {
            Option<?> option = requireNonNull(column.option());
            if (!guess.stated.has(option)) {
                if (!guess.columns.has(column)) {
                    throw new BadRecord("the points have no " + column.name() + "; give " + option.name() + " N");
                }
                guess.take(column, "the column's name");
            }
        }
        Request sized = new Request(guess.decisions.options());
        if (geometry && !sized.isOnGlobe() && (sized.givesSize() || sized.isSizedByLabel())) {
            guess.decisions.doubt(
                    FIT,
                    "",
                    "sizes are in the units of the coordinates, as with --fit=; for pixels on a map, give --zoom");
        } else if (found.has(X) && sized.isOnGlobe()) {
            doubtDegrees(guess);
        } else if (found.has(X)) {
            thirdAxis(guess, sized);
            doubtCorner(guess, sized.options());
        }
    }

    private static List<Column> columnsOfSize(Guess guess, boolean geometry) {
        if (guess.request.givesSize() || guess.stated.has(LABEL)) {
            return guess.stated.hasAny(WIDTH, HEIGHT) ? List.of(Column.WIDTH, Column.HEIGHT) : List.of();
        }
        List<List<Column>> forms = inColumns(guess.columns);
        refuseIf(
                forms.size() > 1,
                "more than one of size, radius and width,height are columns; rename those that are not meant, or "
                        + ADVICE);
        if (!forms.isEmpty() || geometry) {
            return forms.isEmpty() ? List.of() : forms.get(0);
        }
        if (guess.columns.firstOf("w") == null || guess.columns.firstOf("h") == null) {
            throw new BadRecord("the points have no size; " + ADVICE + ", or add a column size or radius");
        }
        return List.of(Column.WIDTH.or("w"), Column.HEIGHT.or("h"));
    }

    private static void thirdAxis(Guess guess, Request sized) {
        if (guess.request.namesAxes() || guess.stated.has(Z) || !guess.columns.has(Column.Z)) {
            return;
        }
        if (sized.options().hasAny(SIZE, RADIUS) && sized.anchors().isEmpty() && !guess.stated.hasAny(FIT)) {
            guess.take(Column.Z, "the column's name");
        } else {
            guess.decisions.doubt(
                    Z,
                    "",
                    "the column z is not used, since rectangles, labels and charts are flat; --z= confirms that");
        }
    }

    /** Where all sizes are the same, the corner and the centre give the same selection. */
    private static void doubtCorner(Guess guess, Options options) {
        Field x = guess.columns.named(X, options.text(X));
        boolean varies = options.get(WIDTH, Amount.ZERO).isColumn()
                || options.get(HEIGHT, Amount.ZERO).isColumn();
        if (varies && !CENTRE.matcher(Columns.key(x.name())).matches()) {
            guess.decisions.doubt(
                    ANCHOR,
                    "center",
                    x.name() + " and " + guess.columns.named(Y, options.text(Y)).name()
                            + " are read as the centre of a box, as with --anchor center; if they are its corner, "
                            + (guess.purpose == Reading.Purpose.OBSTACLES
                                    ? "name them left and top"
                                    : "give --anchor top-left"));
        }
    }

    /** A zoom says that this is a map, and a radius in metres does not. Degrees are seldom whole. */
    private static void doubtDegrees(Guess guess) {
        Options options = guess.decisions.options();
        Field x = guess.columns.named(X, options.text(X));
        Field y = guess.columns.named(Y, options.text(Y));
        boolean named = Columns.key(y.name()).contains("lat");
        if (!named && (guess.request.isOnGround() || (guess.text(x) + " " + guess.text(y)).matches("-?\\d+ -?\\d+"))) {
            List.of(X, Y).forEach(guess::drop);
            guess.decisions.doubt(
                    LON,
                    guess.nameOf(LON, x),
                    x.name() + " and " + y.name()
                            + " are read as degrees, as with --lon and --lat; if they are metres or pixels, give "
                            + (guess.request.isOnGround() ? "--radius without a unit" : "no --zoom"));
            guess.pin(LAT, y, "it goes with --lon");
        }
    }

    /** Beside {@code --x 2 --y 3}, the number in {@code --width 4} is easily meant as a column's. */
    static void doubtConstants(Guess guess) {
        boolean numbered = Request.PLACES.stream()
                .anyMatch(option -> guess.stated.text(option).matches("\\d+"));
        List<Option<Amount>> doubted = Request.SIZES.stream()
                .filter(option -> numbered && mayBeColumn(guess, option))
                .toList();
        String note = doubted.stream()
                        .map(option -> option.typed(guess.stated.texts(option)))
                        .collect(joining(" and ")) + (doubted.size() > 1 ? " are" : " is")
                + " read as a constant size; for a column give "
                + doubted.stream()
                        .map(option -> option.name() + " column" + guess.stated.text(option))
                        .collect(joining(" "))
                + ", and to confirm the number write it with .0";
        for (Option<Amount> option : doubted) {
            boolean first = option.equals(doubted.get(0));
            guess.decisions.add(new Decision(
                    option, List.of(guess.stated.text(option) + ".0"), first ? note : "a constant too", first));
        }
    }

    private static boolean mayBeColumn(Guess guess, Option<Amount> option) {
        String text = guess.stated.text(option);
        Field field = text.matches("\\d{1,5}") ? guess.columns.lookUp(option, text) : null;
        return field != null
                && Values.looksLikeOne(guess.text(field))
                && guess.stated.typed().entrySet().stream()
                        .noneMatch(other -> other.getKey().label().equals("COLUMN")
                                && other.getValue().contains(text));
    }
}
