package io.github.circdiag.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, found on the PATH or by {@code -Dchromium} and {@code -Dchromedriver}. It resolves no host name. */
final class Browser implements AutoCloseable {
    private static final int PHONE_WIDTH = 360;

    private final ChromeDriver driver;

    Browser() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", PHONE_WIDTH, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Opens a file at the width of a phone, and returns what is wrong with it. */
    List<String> faults(Path page) {
        String address = page.toUri().toString();
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(address);
        driver.executeAsyncScript("document.fonts.ready.then(() => arguments[0]())");
        List<String> faults = new ArrayList<>();
        for (Object fault : (List<?>) driver.executeScript("""
                const all = selector => [...document.querySelectorAll(selector)];
                const prose = document.querySelector('main').cloneNode(true);
                prose.querySelectorAll('.math, svg, pre.coq').forEach(part => part.remove());
                return [
                  ...all('.math').filter(f => !f.querySelector('.katex')).map(f => 'unrendered: ' + f.textContent),
                  ...(prose.textContent.match(/.{0,30}[$\\\\].{0,30}/g) ?? []).map(text => 'unrendered: ' + text),
                  ...all('a[href^="#"]').map(a => a.getAttribute('href'))
                      .filter(link => !document.getElementById(link.slice(1))).map(link => 'dead link: ' + link),
                  ...(document.documentElement.scrollWidth > innerWidth ? ['too wide'] : [])];
                """)) {
            faults.add((String) fault);
        }
        driver.manage().logs().get(LogType.BROWSER).forEach(entry -> faults.add("console: " + entry.getMessage()));
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            if (field(event, "method").equals("Network.requestWillBeSent")) {
                String url = (String) field(field(field(event, "params"), "request"), "url");
                if (!url.equals(address) && !url.startsWith("data:")) {
                    faults.add("request: " + url);
                }
            }
        }
        return faults;
    }

    int typesetFormulas() {
        return driver.findElements(By.className("katex")).size();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Object field(Object object, String name) {
        return ((Map<?, ?>) object).get(name);
    }

    private static File program(String name) {
        String chosen = System.getProperty(name);
        return chosen != null
                ? new File(chosen)
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name))
                        .filter(Files::isExecutable)
                        .findFirst()
                        .orElseThrow(
                                () -> new AssertionError(name + " is not on the PATH; install it, or give -D" + name))
                        .toFile();
    }
}
