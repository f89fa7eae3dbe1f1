package org.geomis.view.svg;

import com.google.common.xml.XmlEscapers;
import java.util.Collection;
import java.util.List;
import org.geomis.formats.Output;
import org.geomis.maps.TextMeasure;

/** Writes the elements of an SVG file, in pixels to one decimal. */
final class Canvas {
    static final String INK = "#1f2933";
    static final String GREY = "#8d959e";
    static final String OBSTACLES =
            "fill=\"#c62828\" fill-opacity=\".25\" stroke=\"#c62828\" stroke-opacity=\".6\" stroke-width=\".5\"";

    /** Dark enough for text on their own tint, and told apart by the colour-blind. */
    private static final List<String> COLOURS =
            List.of("#0b62a4", "#b84a00", "#007a5a", "#9c3d7c", "#7a6500", "#4b4bb0");

    /** Viewers are slow on very many elements, and refuse very long attributes. */
    private static final int SHAPES_A_PATH = 500;

    private final Output out;

    Canvas(Output out, double width, double height, String caption) {
        this.out = out;
        String across = number(Math.ceil(width));
        String down = number(Math.ceil(height));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + across + "\" height=\"" + down + "\" viewBox=\"0 0 " + across + " " + down
                + "\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n<title>" + escape(caption)
                + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    static String colour(int group) {
        return COLOURS.get(group % COLOURS.size());
    }

    /** Returns the path of a rectangle that is large enough to be seen. */
    static String rectangle(double x, double y, double width, double height) {
        String across = number(Math.max(width, 0.5));
        return "M" + number(x) + " " + number(y) + "h" + across + "v" + number(Math.max(height, 0.5)) + "h-" + across
                + "z";
    }

    /** Returns the path of an ellipse about a point that is large enough to be seen. */
    static String ellipse(double x, double y, double width, double height) {
        double across = Math.max(width / 2, 0.5);
        String arc = "a" + number(across) + " " + number(Math.max(height / 2, 0.5)) + " 0 1 0 ";
        return "M" + number(x - across) + " " + number(y) + arc + number(2 * across) + " 0" + arc + number(-2 * across)
                + " 0z";
    }

    /** Draws paths in one style. */
    void shapes(String attributes, Collection<String> paths) {
        open(attributes);
        int count = 0;
        for (String path : paths) {
            if (count % SHAPES_A_PATH == 0) {
                out.write(count == 0 ? "<path d=\"" : "\"/>\n<path d=\"");
            }
            out.write(path);
            count++;
        }
        out.write(count > 0 ? "\"/>\n" : "");
        close();
    }

    void open(String attributes) {
        out.write("<g " + attributes + ">\n");
    }

    void close() {
        out.write("</g>\n");
    }

    /** Draws a line of text, whose middle is at the height {@code y}. */
    void text(double x, double y, double size, String text) {
        out.write("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * size) + "\" font-size=\"" + number(size)
                + "\">" + escape(text) + "</text>\n");
    }

    void caption(double x, double y, double size, String text) {
        open("fill=\"" + INK + "\"");
        text(x, y, size, text);
        close();
    }

    void finish() {
        out.write("</svg>\n");
    }

    /** Returns the width of text at a font size of 1. */
    static double width(String text) {
        return TextMeasure.helvetica().advance(text);
    }

    /** Also replaces what XML cannot hold. */
    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }

    static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
