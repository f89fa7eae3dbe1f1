package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
    @TempDir
    Path directory;

    private Document draw(String input, String command) throws Exception {
        Path file = directory.resolve("picture.svg");
        Run.of(input, command + " --svg", file).ok();
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static List<Element> elements(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(at -> (Element) nodes.item(at))
                .toList();
    }

    private static List<String> texts(Document svg) {
        return elements(svg, "text").stream().map(Element::getTextContent).toList();
    }

    private static double y(Document svg, String text) {
        return Double.parseDouble(
                elements(svg, "text").get(texts(svg).indexOf(text)).getAttribute("y"));
    }

    @Test
    void usersTextStaysText() throws Exception {
        String name = "<b>R&D</b> ]]>";
        Document timeline = draw("name,group,start,end\n" + name + ",<i>\1,0,9\n", "select -");
        assertTrue(
                texts(timeline).containsAll(List.of(name, "<i>\uFFFD")),
                texts(timeline).toString());
        Document map = draw("name,x,y\n" + name + ",0,0\n", "select - --label name");
        assertTrue(texts(map).contains(name));
        assertEquals(List.of(), elements(map, "b"));
    }

    @Test
    void aTimelineHasItsAxisInTheUnitsOfTheFileAndHiddenRecordsBelow() throws Exception {
        Document svg = draw("id,start,end\nlong,09:00,17:00\nshort,10:00,12:00\n", "select -");
        assertTrue(texts(svg).contains("13:00"), texts(svg).toString());
        assertTrue(y(svg, "short") < y(svg, "long"));
        assertTrue(texts(draw("start,end\n2027-03-01,2027-03-06\n", "select -")).contains("2027-03-03"));
    }

    @Test
    void aMapHasNorthOnTopAndLabelsOnlyWhatIsSelected() throws Exception {
        String rows = "name,lon,lat,weight\nNorth,0,10,2\nHidden,0,10,1\nSouth,0,-10,1\n";
        for (String options : List.of("--zoom 3 --label name", "--x lon --y lat --size 9")) {
            Document svg = draw(rows, "select - " + options);
            assertTrue(y(svg, "North") < y(svg, "South"));
            assertFalse(texts(svg).contains("Hidden"));
        }
    }

    @Test
    void aShapeAcrossTheAntimeridianShowsAtBothEdges() throws Exception {
        Document svg = draw("op,id,lon,lat\nput,Edge,180,0\n", "stream --zoom 2 --label id");
        assertEquals(2, texts(svg).stream().filter("Edge"::equals).count());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,end\n",
                "start,end\n5,5\n",
                "start,end\n-1e400,0\n0,1e400\n",
                "x,y,size\n",
                "x,y,size\n1,1,0\n",
                "xmin,ymin,xmax,ymax\n-1.7e308,0,1.7e308,1e-300\n",
                "x,y,radius\n1e308,0,1e308\n"
            })
    void extremesStillGiveAPictureOfAViewableSize(String rows) throws Exception {
        Element root = draw(rows, "select -").getDocumentElement();
        for (String side : List.of("width", "height")) {
            double pixels = Double.parseDouble(root.getAttribute(side));
            assertTrue(pixels > 10 && pixels < 10_000, side + " " + pixels);
        }
    }

    @Test
    void manyShapesShareFewElements() throws Exception {
        StringBuilder rows = new StringBuilder("x,y\n");
        IntStream.range(0, 5000).forEach(i -> rows.append(i % 100 + "," + i / 100 + "\n"));
        assertTrue(elements(draw(rows.toString(), "select - --size 3 --effort 0"), "*")
                        .size()
                < 50);
    }

    @Test
    void cubesHaveNoPicture() {
        Path file = directory.resolve("cubes.svg");
        Run.select("x,y,z,size\n1,1,1,1\n", "--svg", file).refused("3-D boxes");
        assertFalse(Files.exists(file));
    }
}
