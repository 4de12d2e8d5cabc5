package io.github.circdiag.chart;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.chart.HeatMap.Colours;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a heat map as an embedded PNG, with at most one cell for each pixel, and its colour bar. */
final class HeatPanel {
    private static final int HEIGHT = 300;
    private static final int LEVELS = 64;

    /** Five colours of viridis (van der Walt and Smith, CC0), whose lightness rises evenly. */
    private static final List<Integer> RISING = List.of(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725);

    private static final List<Integer> CYCLE = List.of(0x30204a, 0x4f86c6, 0xe8e4e0, 0xc8643c, 0x30204a);

    private HeatPanel() {}

    /** Draws the map from {@code top} down, and returns its lower edge. */
    static double draw(Svg svg, HeatMap map, double left, double top) {
        Scale values = scale(map);
        double width = Charts.WIDTH - left - 34 - Frame.margin(values);
        Frame frame = new Frame(
                left,
                top + 6,
                width,
                HEIGHT,
                Scale.ofCells(map.columns()),
                Scale.ofCells(map.rows()).reversed());
        int across = pixels(map.columns(), (int) width);
        int rows = pixels(map.rows(), HEIGHT);
        svg.image(left, frame.top(), width, HEIGHT, png(map.colours(), rows, across, (i, j) -> {
            double value = map.cells().at(cell(i, rows, map.rows()), cell(j, across, map.columns()));
            double shown = map.colours() == Colours.CYCLIC ? Math.IEEEremainder(value, 2 * Math.PI) : value;
            return Double.isFinite(shown) ? (int) Math.round(values.fraction(shown) * (LEVELS - 1)) : LEVELS;
        }));
        drawBar(svg, map, values, left + width + 16, frame.top());
        double bottom = frame.drawAxes(svg, map.xLabel(), map.yLabel());
        if (rows < map.rows() || across < map.columns()) {
            svg.text(
                    "tick start",
                    left,
                    bottom + 8,
                    "Sampled: " + Math.min(rows, map.rows()) + " of " + map.rows() + " rows, "
                            + Math.min(across, map.columns()) + " of " + map.columns() + " columns.");
            return bottom + 20;
        }
        return bottom;
    }

    private static void drawBar(Svg svg, HeatMap map, Scale values, double left, double top) {
        svg.image(left, top, 14, HEIGHT, png(map.colours(), LEVELS, 1, (i, j) -> LEVELS - 1 - i));
        svg.rectangle("border", left, top, 14, HEIGHT);
        for (Scale.Tick tick : values.ticks()) {
            svg.text("tick start", left + 20, top + HEIGHT * (1 - values.fraction(tick.value())) + 4, tick.label());
        }
        svg.upright(Charts.WIDTH - 12, top + HEIGHT / 2.0, Svg.fit(map.valueLabel(), HEIGHT));
    }

    private static Scale scale(HeatMap map) {
        if (map.colours() == Colours.CYCLIC) {
            List<String> labels = List.of("−π", "−π/2", "0", "π/2", "π");
            return new Scale(
                    -Math.PI, Math.PI, Lists.tabulate(5, k -> new Scale.Tick((k - 2) * Math.PI / 2, labels.get(k))));
        }
        return Scale.covering(
                IntStream.range(0, map.rows() * map.columns())
                        .mapToDouble(k -> map.cells().at(k / map.columns(), k % map.columns())),
                map.colours() == Colours.LOGARITHMIC,
                0);
    }

    /** A small grid gets several pixels a cell, so that it stays sharp in a viewer that smooths images. */
    private static int pixels(int cells, int room) {
        return cells > room ? room : room / cells * cells;
    }

    private static int cell(int pixel, int pixels, int cells) {
        return (int) ((pixel + 0.5) * cells / pixels);
    }

    private static byte[] png(Colours colours, int rows, int columns, IntBinaryOperator level) {
        BufferedImage image = new BufferedImage(
                columns, rows, BufferedImage.TYPE_BYTE_INDEXED, palette(colours == Colours.CYCLIC ? CYCLE : RISING));
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                image.getRaster().setSample(j, i, 0, level.applyAsInt(i, j));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Blends between the stops. The entry after the last level is transparent. */
    private static IndexColorModel palette(List<Integer> stops) {
        byte[] channels = new byte[3 * (LEVELS + 1)];
        for (int k = 0; k < 3 * LEVELS; k++) {
            int level = k / 3;
            double position = level * (stops.size() - 1.0) / (LEVELS - 1);
            int stop = Math.min((int) position, stops.size() - 2);
            int shift = 16 - 8 * (k % 3);
            int from = (stops.get(stop) >> shift) & 0xFF;
            int to = (stops.get(stop + 1) >> shift) & 0xFF;
            channels[k] = (byte) Math.round(from + (position - stop) * (to - from));
        }
        return new IndexColorModel(8, LEVELS + 1, channels, 0, false, LEVELS);
    }
}
