package org.leafsim.core.fit.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Statement;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * What is believed of the coordinates before the data are seen: a normal distribution around their centres. A coordinate
 * may be held, at its centre or in its ratio to one that it is linked with. Immutable.
 */
public final class Prior {
    /** A standard deviation is a quarter of the way between the bounds, so the 95 % interval is as wide as they are. */
    public static final double PRECISION = 16;

    /** With 95 % belief, the ratio of two coordinates' values is within this factor of where it starts. */
    private record Link(int first, int second, double factor) {
        /** Of the logarithm of the ratio. */
        double precision() {
            return Math.pow(1.96 / Math.log(factor), 2);
        }
    }

    /**
     * How a coordinate is held.
     *
     * @param leader the coordinate that it moves with, or itself
     * @param pace how far it moves with that
     * @param variance of its true position about where it is held
     */
    public record Hold(int leader, double pace, double variance) {}

    private final List<Coordinate> coordinates;
    private final double each;
    private final List<Link> links;
    private final Map<Integer, Hold> holds = new TreeMap<>();
    private final double[] centre;
    private final double[][] precision;

    private Prior(List<Coordinate> coordinates, double each, List<Link> links, Set<Integer> held) {
        this.coordinates = coordinates;
        this.each = each;
        this.links = links;
        centre = coordinates.stream().mapToDouble(Coordinate::centre).toArray();
        precision = new double[centre.length][centre.length];
        IntStream.range(0, centre.length).forEach(k -> precision[k][k] = each);
        held.forEach(k -> holds.put(k, new Hold(k, 0, 1 / PRECISION)));

        for (Link link : links) {
            double a = span(link.first);
            double b = span(link.second);
            if (!held.contains(link.first) && !held.contains(link.second)) {
                Matrices.add(precision, new int[] {link.first, link.second}, link.precision(), new double[][] {
                    {a * a, -a * b}, {-a * b, b * b}
                });
            } else if (!held.contains(link.second)) {
                holds.put(link.first, new Hold(link.second, b / a, 1 / (link.precision() * a * a)));
            } else if (!held.contains(link.first)) {
                holds.put(link.second, new Hold(link.first, a / b, 1 / (link.precision() * b * b)));
            }
        }
    }

    public static Prior none(List<Coordinate> coordinates) {
        return new Prior(coordinates, 0, List.of(), Set.of());
    }

    /** With the links that the model's components state between their parameters. */
    public static Prior weak(List<Coordinate> coordinates, List<ComponentSpec> components) {
        List<Link> links = new ArrayList<>();
        for (ComponentSpec component : components) {
            for (Statement link : component.statements(Statement.Kind.LINKED)) {
                for (int i : logarithmic(coordinates, link.key())) {
                    for (int j : logarithmic(coordinates, link.text(1))) {
                        if (i != j
                                && link.number(2) > 1
                                && coordinates
                                        .get(i)
                                        .targets()
                                        .equals(coordinates.get(j).targets())) {
                            links.add(new Link(i, j, link.number(2)));
                        }
                    }
                }
            }
        }
        return new Prior(coordinates, PRECISION, links, Set.of());
    }

    /** With these coordinates held, and no others. */
    public Prior holding(Set<Integer> held) {
        return new Prior(coordinates, each, links, held);
    }

    /** By the coordinate that is held. */
    public Map<Integer, Hold> holds() {
        return Collections.unmodifiableMap(holds);
    }

    public boolean isLinked(int k) {
        return links.stream().anyMatch(link -> link.first == k || link.second == k);
    }

    public boolean exists() {
        return each > 0;
    }

    public double[] centre() {
        return centre.clone();
    }

    /** A search keeps each held coordinate at its centre. */
    public double[] pinned(double[] position) {
        double[] pinned = position.clone();
        holds.keySet().forEach(k -> pinned[k] = centre[k]);
        return pinned;
    }

    /** Where the coordinates are once the held ones have moved with their leaders. */
    public double[] followed(double[] position) {
        double[] moved = position.clone();
        holds.forEach((k, hold) -> moved[k] =
                Math.max(0, Math.min(1, moved[k] + hold.pace * (position[hold.leader] - centre[hold.leader]))));
        return moved;
    }

    /** A copy, to add to. */
    public double[][] precision() {
        return Arrays.stream(precision).map(double[]::clone).toArray(double[][]::new);
    }

    /** Half the gradient of its part of the cost. */
    public double[] gradient(double[] position) {
        double[] offset = Rows.difference(position, centre, 1);
        return Arrays.stream(precision)
                .mapToDouble(row -> Rows.dot(row, offset))
                .toArray();
    }

    public double cost(double[] position) {
        return Rows.dot(gradient(position), Rows.difference(position, centre, 1));
    }

    public String describe() {
        return "Each parameter has a weak prior at its starting value, whose 95 % interval is as wide as its bounds"
                + links.stream()
                        .map(link -> "; that of the ratio of " + name(link.first) + " to " + name(link.second)
                                + " reaches a factor of " + Numbers.brief(link.factor) + " either way")
                        .distinct()
                        .collect(Collectors.joining())
                + ".";
    }

    private String name(int k) {
        return coordinates.get(k).free().name();
    }

    /** Of the logarithm, from one bound to the other. */
    private double span(int k) {
        return Math.log(
                coordinates.get(k).free().upper() / coordinates.get(k).free().lower());
    }

    private static int[] logarithmic(List<Coordinate> coordinates, String key) {
        return IntStream.range(0, coordinates.size())
                .filter(k -> coordinates.get(k).free().keys().contains(key)
                        && coordinates.get(k).free().logarithmic())
                .toArray();
    }
}
