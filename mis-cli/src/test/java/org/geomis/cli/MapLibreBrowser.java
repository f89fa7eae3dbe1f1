package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomis.Box;
import org.geomis.maps.Mercator;

/** MapLibre in a browser, on the styles in a directory. It looks at longitude 10, latitude 50. */
final class MapLibreBrowser implements AutoCloseable {
    private static final Path LIBRARY = Run.ROOT.resolve(".ci/node_modules/maplibre-gl/dist");

    final Browser browser;
    private final HttpServer server;
    private final int width;
    private final int height;

    MapLibreBrowser(Path directory, int width, int height) throws IOException {
        Browser.require(Files.isDirectory(LIBRARY), "the MapLibre tests need npm ci --prefix .ci");
        this.width = width;
        this.height = height;
        browser = Browser.start();
        Files.copy(Path.of("src/test/resources/maplibre/map.html"), directory.resolve("map.html"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            Path file = (path.startsWith("/maplibre/") ? LIBRARY : directory)
                    .resolve(path.substring(path.lastIndexOf('/') + 1));
            exchange.getResponseHeaders()
                    .set(
                            "Content-Type",
                            path.endsWith(".mjs")
                                    ? "text/javascript"
                                    : path.endsWith(".html") ? "text/html" : "application/json");
            boolean found = Files.isRegularFile(file);
            exchange.sendResponseHeaders(found ? 200 : 404, 0);
            exchange.getResponseBody().write(found ? Files.readAllBytes(file) : new byte[0]);
            exchange.close();
        });
        server.start();
        browser.load(URI.create("http://localhost:" + server.getAddress().getPort() + "/map.html"), width, height);
    }

    /** Returns the boxes of the labels by id, on the screen and a little beyond. */
    Map<String, Box> show(String style, double zoom) {
        Map<?, ?> view = (Map<?, ?>) browser.evaluate("show('" + style + "', [10, 50], " + zoom + ")");
        assertEquals(List.of(), view.get("errors"));
        Map<String, Box> labels = new HashMap<>();
        for (Object each : (List<?>) view.get("labels")) {
            assertNull(
                    labels.put((String) ((Map<?, ?>) each).get("id"), Browser.box(((Map<?, ?>) each).get("box"))),
                    "drawn twice");
        }
        return labels;
    }

    double[] project(double lon, double lat, double zoom) {
        Mercator map = Mercator.of(zoom, 512);
        return new double[] {map.x(lon) - map.x(10) + width / 2.0, map.y(lat) - map.y(50) + height / 2.0};
    }

    boolean isOnScreen(double[] point) {
        return point[0] >= 0 && point[0] <= width && point[1] >= 0 && point[1] <= height;
    }

    @Override
    public void close() {
        server.stop(0);
        browser.close();
    }
}
