package org.geomis.view.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.zip.GZIPOutputStream;
import org.geomis.formats.Output;

/**
 * Joins the markup, the style, the scripts and the data into one file. The data is compressed and in Base64, so nothing in
 * it can be taken for markup.
 */
final class Template {
    private static final List<String> MODULES = List.of(
            "camera",
            "density",
            "index",
            "main",
            "painter",
            "panels",
            "plane",
            "player",
            "raster",
            "scene",
            "still",
            "timeline");
    private static final String SCRIPTS = "<!--scripts-->";

    private Template() {}

    static void write(Output out, PageData data) {
        try {
            String page = read("page.html").replace("<!--style-->", "<style>\n" + read("page.css") + "</style>");
            int cut = page.indexOf(SCRIPTS);
            out.write(page.substring(0, cut));
            out.write("<script id=\"data\" type=\"application/gzip\">");
            // An Output stays open when it is closed.
            try (OutputStream json = new GZIPOutputStream(Base64.getEncoder().wrap(out), 1 << 16)) {
                data.write(json);
            }
            out.write("</script>\n" + library() + modules() + page.substring(cut + SCRIPTS.length()));
        } catch (IOException missingResource) {
            throw new UncheckedIOException(missingResource);
        }
    }

    private static String library() throws IOException {
        Properties artifact = new Properties();
        artifact.load(new StringReader(read("/META-INF/maven/org.webjars.npm/d3/pom.properties")));
        String home = "/META-INF/resources/webjars/d3/" + artifact.getProperty("version");
        return "<script>\n/* D3\n\n" + read(home + "/LICENSE") + "*/\n" + read(home + "/dist/d3.min.js")
                + "</script>\n";
    }

    /** An import map lets modules import one another where there are no other files. */
    private static String modules() {
        String imports = MODULES.stream()
                .map(name -> "\"mis/" + name + ".js\": \"data:text/javascript;base64,"
                        + Base64.getEncoder().encodeToString(read(name + ".js").getBytes(UTF_8)) + "\"")
                .collect(joining(",\n"));
        return "<script type=\"importmap\">{\"imports\": {\n" + imports + "\n}}</script>\n"
                + "<script type=\"module\">import \"mis/main.js\";</script>";
    }

    private static String read(String name) {
        try {
            return Resources.toString(
                    name.startsWith("/")
                            ? Resources.getResource(name.substring(1))
                            : Resources.getResource(Template.class, name),
                    UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
