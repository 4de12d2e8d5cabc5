package io.github.circdiag.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Exhibit.Axis;
import io.github.circdiag.claims.kit.Exhibit.Mark;
import io.github.circdiag.claims.kit.Exhibit.Plot;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ChartsTest {
    private static Plot plot(String text, List<Point> points, Mark mark) {
        return new Plot(
                "plot", text, new Axis(text, false), new Axis(text, false), List.of(new Series(text, points, mark)));
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void textStaysText() throws Exception {
        String text = "<script>\"&'\u0001\ud800";
        Document svg = parse(new Charts(text)
                .add(plot(text, List.of(new Point(1, 2)), Mark.POINTS))
                .add(new HeatMap(text, text, text, text, HeatMap.Colours.SEQUENTIAL, 1, 1, (i, j) -> 0))
                .svg());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).startsWith("<script>\"&'");
    }

    @Test
    void extremeEmptyAndMissingValuesStayInTheFrame() {
        List<Point> points = List.of(
                new Point(-Double.MAX_VALUE, Double.MIN_VALUE),
                new Point(Double.NaN, 0),
                new Point(Double.MAX_VALUE, 0));
        String svg = new Charts("")
                .add(plot("", points, Mark.LINE))
                .add(plot("", List.of(), Mark.LINE))
                .svg();
        assertThat(svg).containsPattern("class=\"line s0\" d=\"M\\d\\d\\S* 141L560 141\"");
    }

    @Test
    void largeDataGivesASmallFile() {
        SplittableRandom random = new SplittableRandom(1);
        List<Point> noise = Lists.tabulate(100_000, k -> new Point(k, random.nextGaussian()));
        assertThat(new Charts("").add(plot("", noise, Mark.LINE)).svg().length())
                .isLessThan(40_000);
        assertThat(new Charts("").add(plot("", noise, Mark.POINTS)).svg().length())
                .isLessThan(300_000);
        assertThat(new Charts("")
                        .add(new HeatMap(
                                "", "", "", "", HeatMap.Colours.CYCLIC, 2047, 1024, (i, j) -> random.nextDouble(7)))
                        .svg())
                .hasSizeLessThan(150_000)
                .contains("300 of 2047 rows");
    }

    @Test
    void aHeatMapRunsFromDarkToLightWithRowOneOnTop() throws Exception {
        double[][] cells = {{1, 9}, {Double.NEGATIVE_INFINITY, 5}};
        Document svg = parse(new Charts("")
                .add(new HeatMap("", "", "", "", HeatMap.Colours.LOGARITHMIC, 2, 2, (i, j) -> cells[i][j]))
                .svg());
        String address = ((Element) svg.getElementsByTagName("image").item(0)).getAttribute("href");
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
        assertThat(image.getRGB(0, 0)).isEqualTo(0xff440154);
        assertThat(image.getRGB(image.getWidth() - 1, 0)).isEqualTo(0xfffde725);
        assertThat(image.getRGB(0, image.getHeight() - 1) >>> 24).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 10, false, 0 2 4 6 8 10",
        "1, 3, false, 1 2 3",
        "-0.25, 0.25, false, −0.2 −0.1 0 0.1 0.2",
        "1e-300, 3.1e-300, false, 1.5×10⁻³⁰⁰ 2×10⁻³⁰⁰ 2.5×10⁻³⁰⁰ 3×10⁻³⁰⁰",
        "-400, 0, true, 10⁻⁴⁰⁰ 10⁻³⁰⁰ 10⁻²⁰⁰ 10⁻¹⁰⁰ 10⁰",
        "0, 1.8, true, 1 2 5 10 20 50",
        "0, 0.7, true, 1 2 3 4 5"
    })
    void ticksAreRoundNumbers(double low, double high, boolean logarithmic, String labels) {
        assertThat(Scale.covering(DoubleStream.of(low, high), logarithmic, 0).ticks().stream()
                        .map(Scale.Tick::label))
                .containsExactly(labels.split(" ", -1));
    }
}
