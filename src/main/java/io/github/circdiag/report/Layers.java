package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Lays out a connected acyclic graph in columns, so that every edge runs rightward and few cross: the method of
 * Sugiyama, Tagawa and Toda. An edge passes each column that it skips through a thin node of its own.
 */
final class Layers {
    static final double NODE_HEIGHT = 46;
    private static final double PASSAGE_HEIGHT = 12;
    private static final int SWEEPS = 24;

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<List<Node>> columns = new ArrayList<>();
    private final List<List<Node>> routes = new ArrayList<>();

    /** A place in a column. That of a passing edge has an empty id. */
    static final class Node {
        final String id;
        final int column;
        double y;
        private final List<Node> before = new ArrayList<>();
        private final List<Node> after = new ArrayList<>();

        private Node(String id, int column) {
            this.id = id;
            this.column = column;
        }

        private double height() {
            return id.isEmpty() ? PASSAGE_HEIGHT : NODE_HEIGHT;
        }
    }

    /** Takes each node's predecessors, with every node listed after its own. The top edge of the result is at 0. */
    Layers(Map<String, List<String>> predecessors) {
        columnsOf(predecessors).forEach((id, column) -> nodes.put(id, place(id, column)));
        predecessors.forEach((id, sources) -> sources.forEach(source -> connect(node(source), node(id))));
        order();
        for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
            columns.forEach(Layers::straighten);
        }
        double top = all().mapToDouble(node -> node.y - node.height() / 2).min().orElse(0);
        all().forEach(node -> node.y -= top);
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    /** Returns each edge as the nodes that it passes, with its ends. */
    List<List<Node>> routes() {
        return routes;
    }

    int width() {
        return columns.size();
    }

    double height() {
        return all().mapToDouble(node -> node.y + node.height() / 2).max().orElse(0);
    }

    /** Each node goes right after its last predecessor, and one that has none right before its first successor. */
    private static Map<String, Integer> columnsOf(Map<String, List<String>> predecessors) {
        Map<String, Integer> column = new LinkedHashMap<>();
        predecessors.forEach((id, sources) ->
                column.put(id, sources.stream().mapToInt(column::get).max().orElse(-1) + 1));
        predecessors.forEach((id, sources) -> {
            if (sources.isEmpty()) {
                column.put(
                        id,
                        predecessors.entrySet().stream()
                                        .filter(other -> other.getValue().contains(id))
                                        .map(Map.Entry::getKey)
                                        .mapToInt(column::get)
                                        .min()
                                        .orElse(1)
                                - 1);
            }
        });
        return column;
    }

    private Node node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    private Node place(String id, int column) {
        while (columns.size() <= column) {
            columns.add(new ArrayList<>());
        }
        Node node = new Node(id, column);
        columns.get(column).add(node);
        return node;
    }

    private void connect(Node from, Node to) {
        List<Node> route = new ArrayList<>(List.of(from));
        for (int column = from.column + 1; column <= to.column; column++) {
            Node last = route.get(route.size() - 1);
            Node next = column == to.column ? to : place("", column);
            last.after.add(next);
            next.before.add(last);
            route.add(next);
        }
        routes.add(route);
    }

    /** Sorts the columns by their neighbours' mean place, to and fro, and keeps the order with fewest crossings. */
    private void order() {
        columns.forEach(Layers::stack);
        List<List<Node>> best = List.of();
        long fewest = Long.MAX_VALUE;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean rightward = sweep % 2 == 0;
            for (int k = 0; k < columns.size(); k++) {
                List<Node> column = columns.get(rightward ? k : columns.size() - 1 - k);
                column.sort(Comparator.comparingDouble(
                        node -> mean((rightward ? node.before : node.after).stream(), node)));
                stack(column);
            }
            long crossings = columns.stream().mapToLong(Layers::crossings).sum();
            if (crossings < fewest) {
                fewest = crossings;
                best = Lists.map(columns, List::copyOf);
            }
        }
        Collections.copy(columns, best);
        columns.forEach(Layers::stack);
    }

    private static long crossings(List<Node> column) {
        long count = 0;
        for (int lower = 1; lower < column.size(); lower++) {
            for (Node end : column.get(lower).after) {
                count += column.subList(0, lower).stream()
                        .flatMap(upper -> upper.after.stream())
                        .filter(other -> other.y > end.y)
                        .count();
            }
        }
        return count;
    }

    /** Packs a column around 0. */
    private static void stack(List<Node> column) {
        double y = -column.stream().mapToDouble(Node::height).sum() / 2;
        for (Node node : column) {
            node.y = y + node.height() / 2;
            y += node.height();
        }
    }

    /** Moves nodes level with their neighbours. Overlaps are pushed down and up; the mean of the two has none. */
    private static void straighten(List<Node> column) {
        double[] down = column.stream()
                .mapToDouble(node -> mean(Stream.concat(node.before.stream(), node.after.stream()), node))
                .toArray();
        double[] up = down.clone();
        for (int k = 1; k < down.length; k++) {
            int j = down.length - 1 - k;
            down[k] = Math.max(
                    down[k],
                    down[k - 1] + (column.get(k - 1).height() + column.get(k).height()) / 2);
            up[j] = Math.min(
                    up[j],
                    up[j + 1] - (column.get(j).height() + column.get(j + 1).height()) / 2);
        }
        for (int k = 0; k < down.length; k++) {
            column.get(k).y = (down[k] + up[k]) / 2;
        }
    }

    private static double mean(Stream<Node> neighbours, Node otherwise) {
        return neighbours.mapToDouble(node -> node.y).average().orElse(otherwise.y);
    }

    private Stream<Node> all() {
        return columns.stream().flatMap(List::stream);
    }
}
