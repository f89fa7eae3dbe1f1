package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.geomis.Box;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** A headless Chromium on local files, which also tells what a page last drew on its canvas. */
final class Browser implements AutoCloseable {
    /** Selenium warns of a missing DevTools binding, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** A name as it was drawn: the room that its letters take, and the box drawn before it. */
    record Text(String text, Box ink, Box box, String colour, double size) {}

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Starts the browser on the PATH. Without one the tests are skipped, or with {@code -Dbrowser.required} fail. */
    static Browser start() throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        require(
                browser.isPresent() && driver.isPresent(),
                "the browser tests need chromium and chromedriver on the PATH");
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless",
                        "--use-angle=swiftshader",
                        "--enable-unsafe-swiftshader",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--force-prefers-reduced-motion");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow())
                .build();
        ChromeDriver chrome = new ChromeDriver(service, options);
        chrome.manage().timeouts().scriptTimeout(Duration.ofMinutes(1));
        chrome.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", Resources.toString(Resources.getResource("page/spy.js"), UTF_8)));
        return new Browser(chrome);
    }

    static void require(boolean present, String lack) {
        if (!present) {
            assertFalse(System.getProperties().containsKey("browser.required"), lack);
            System.err.println("SKIPPED: " + lack);
            abort(lack);
        }
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Splitter.on(File.pathSeparator)
                        .splitToStream(System.getenv().getOrDefault("PATH", ""))
                        .map(directory -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(Path page, int width, int height) {
        load(page.toUri(), width, height);
        await("true");
    }

    void load(URI page, int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.get(page.toString());
    }

    /** Waits until an expression holds and the canvas is drawn in full, and fails on any error of the page. */
    void await(String condition) {
        Object errors = driver.executeAsyncScript("""
                const done = arguments[0];
                const ready = () => document.getElementById('canvas').ariaBusy === 'false' && (%s);
                const poll = () => spy.errors.length || ready() ? done(spy.errors) : requestAnimationFrame(poll);
                requestAnimationFrame(poll);
                """.formatted(condition));
        assertEquals(List.of(), errors);
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        await("true");
    }

    void click(String id) {
        element(id).click();
        await("true");
    }

    /** Moves the pointer by this much from the middle of an element, with its button down if {@code dragging}. */
    void point(String id, int dx, int dy, boolean dragging) {
        Actions actions = new Actions(driver, Duration.ZERO).moveToElement(element(id));
        (dragging ? actions.clickAndHold().moveByOffset(dx, dy).release() : actions.moveByOffset(dx, dy)).perform();
        await("true");
    }

    private WebElement element(String id) {
        return driver.findElement(By.id(id));
    }

    /** Waits for a promise. */
    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    String text(String id) {
        return (String) evaluate("document.getElementById('" + id + "').textContent");
    }

    /** Returns the text of each element that a selector finds. */
    List<String> texts(String selector) {
        return list("[...document.querySelectorAll('" + selector + "')].map(each => each.textContent)")
                .map(String.class::cast)
                .toList();
    }

    /** Returns a colour of the style sheet, as a canvas spells it. */
    String colour(String name) {
        return (String)
                evaluate("d3.rgb(getComputedStyle(document.body).getPropertyValue('--" + name + "')).formatHex()");
    }

    List<Text> drawnTexts() {
        return list("spy.texts")
                .map(each -> (Map<?, ?>) each)
                .map(each -> new Text(
                        (String) each.get("text"),
                        box(each.get("ink")),
                        box(each.get("box")),
                        (String) each.get("colour"),
                        ((Number) each.get("size")).doubleValue()))
                .toList();
    }

    /** Returns the boxes that were outlined in a colour of the style sheet. */
    List<Box> outlined(String colour) {
        return list("spy.strokes.filter(each => each.colour === '" + colour(colour) + "').map(each => each.box)")
                .map(Browser::box)
                .toList();
    }

    private Stream<?> list(String expression) {
        return ((List<?>) evaluate(expression)).stream();
    }

    static Box box(Object sides) {
        double[] at = ((List<?>) sides)
                .stream().mapToDouble(side -> ((Number) side).doubleValue()).toArray();
        return Box.of(at[0], at[1], at[2], at[3]);
    }

    /** Saves what the window shows in target/screenshots, for a person to look at. */
    void screenshot(String name) throws IOException {
        Path directory = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(directory.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
