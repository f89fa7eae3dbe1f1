package org.geomis.js.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Preconditions;
import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.zip.GZIPOutputStream;

/** Writes {@code wasm.js} and {@code NOTICE} for the package, and the playground as one file. */
public final class Packer {
    private final Path sources;
    private final Path target;

    /** The style and the drawing code of the command's page. */
    private final Path view;

    private Packer(Path module) {
        sources = module.resolve("src/main");
        target = module.resolve("target");
        view = module.resolveSibling("mis-view/src/main/resources/org/geomis/view/html");
    }

    /** Takes the directory of the module. */
    public static void main(String[] args) throws IOException {
        new Packer(Path.of(args[0])).pack();
    }

    private void pack() throws IOException {
        Path made = Files.createDirectories(target.resolve("package"));
        String notice = Files.readString(sources.resolve("NOTICE"))
                .replace("{apache}", fromJar("guava", "META-INF/LICENSE"))
                .replace("{slf4j}", fromJar("slf4j-api", "META-INF/LICENSE.txt"));
        Files.writeString(made.resolve("NOTICE"), notice);
        // As text in a module, it needs no fetch and no setting in a bundler. Compressed first, it is no larger on the
        // way.
        ByteArrayOutputStream engine = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(Base64.getEncoder().wrap(engine))) {
            Files.copy(target.resolve("wasm/engine.wasm"), gzip);
        }
        Files.writeString(
                made.resolve("wasm.js"),
                "/*! geomis. It contains parts of TeaVM, Guava and HPPC (Apache-2.0) and of SLF4J (MIT); see its NOTICE. */\n"
                        + "export default \"" + engine.toString(UTF_8) + "\";\n");
        Files.writeString(target.resolve("playground.html"), playground(made, notice));
    }

    private String playground(Path made, String notice) throws IOException {
        Path own = sources.resolve("playground");
        List<String> imports = new ArrayList<>();
        addModules(imports, "geomis", sources.resolve("package"), "index", "items", "wire");
        addModules(imports, "geomis", made, "wasm");
        addModules(imports, "mis", view, "painter", "raster", "scene");
        addModules(imports, "playground", own, "main", "panel", "placers", "sea");
        String libraries = String.join(
                "\n",
                "/*\n" + notice + "*/",
                "/* RBush\n\n" + webJar("rbush", "LICENSE") + "\nquickselect\n\n" + webJar("quickselect", "LICENSE")
                        + "*/",
                webJar("rbush", "rbush.min.js"));
        return Files.readString(own.resolve("playground.html"))
                .replace(
                        "<!--style-->",
                        "<style>\n" + Files.readString(view.resolve("page.css"))
                                + Files.readString(own.resolve("playground.css")) + "</style>")
                .replace(
                        "<!--scripts-->",
                        "<script>\n" + libraries + "</script>\n<script type=\"importmap\">{\"imports\": {\n"
                                + String.join(",\n", imports)
                                + "\n}}</script>\n<script type=\"module\">import \"playground/main.js\";</script>");
    }

    /** An import map lets modules import one another where there are no other files, but not by a relative path. */
    private static void addModules(List<String> imports, String prefix, Path directory, String... names)
            throws IOException {
        for (String name : names) {
            String script =
                    Files.readString(directory.resolve(name + ".js")).replace("from \"./", "from \"" + prefix + "/");
            imports.add("\"" + prefix + "/" + name + ".js\": \"data:text/javascript;base64,"
                    + Base64.getEncoder().encodeToString(script.getBytes(UTF_8)) + "\"");
        }
    }

    private static String webJar(String name, String file) throws IOException {
        Properties artifact = new Properties();
        artifact.load(new StringReader(fromJar(name, "META-INF/maven/org.webjars.npm/" + name + "/pom.properties")));
        return fromJar(name, "META-INF/resources/webjars/" + name + "/" + artifact.getProperty("version") + "/" + file);
    }

    /** Several jars may have a file of one name. */
    private static String fromJar(String artifact, String file) throws IOException {
        List<URL> found = Collections.list(Packer.class.getClassLoader().getResources(file)).stream()
                .filter(url -> url.getPath().matches(".*/" + artifact + "-\\d[^/]*\\.jar!.*"))
                .toList();
        Preconditions.checkState(!found.isEmpty(), "the jar of %s has no %s", artifact, file);
        return Resources.toString(found.get(0), UTF_8);
    }
}
