package io.github.circdiag.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.circdiag.cli.Run;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the real report, and spoiled pages that show that each kind of fault is caught. */
class ReportBrowserTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    /** {@code -Dreport=reports/index.html} saves running the claims again. */
    @Test
    void theReportHasNoFault() {
        String given = System.getProperty("report");
        if (given == null) {
            assertThat(Run.of("verify", "--out", folder).code()).isZero();
        }
        assertThat(browser.faults(
                        given == null
                                ? folder.resolve("index.html")
                                : Path.of(given).toAbsolutePath()))
                .isEmpty();
        assertThat(browser.typesetFormulas()).isGreaterThan(100);
    }

    @Test
    void aConsoleErrorIsCaught() throws IOException {
        assertThat(faults("$x$", html -> html.replace("</main>", "</main><script>missing()</script>")))
                .singleElement()
                .asString()
                .startsWith("console:")
                .contains("missing");
    }

    @Test
    void anUnrenderedFormulaIsCaught() throws IOException {
        assertThat(faults("$\\nosuch$ and $x", html -> html))
                .contains("unrendered: \\nosuch")
                .anyMatch(fault -> fault.matches("unrendered: .*\\$x"));
    }

    @Test
    void aDeadLinkAndAWidePageAreCaught() throws IOException {
        assertThat(faults("x".repeat(200), html -> html.replace("</main>", "<a href='#none'>a</a></main>")))
                .containsExactly("dead link: #none", "too wide");
    }

    @Test
    void aRequestIsCaughtEvenIfItSucceeds() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/picture";
            assertThat(faults(
                            "$x$",
                            html -> html.replace("img-src data:", "img-src data: http:")
                                    .replace("</main>", "<img src='" + url + "'></main>")))
                    .contains("request: " + url);
        } finally {
            server.stop(0);
        }
    }

    private List<String> faults(String prose, UnaryOperator<String> spoil) throws IOException {
        Page page = new HtmlPage("test");
        page.paragraph(page.prose(prose));
        return browser.faults(Files.writeString(
                folder.resolve("page.html"), spoil.apply(page.files().get("index.html"))));
    }
}
