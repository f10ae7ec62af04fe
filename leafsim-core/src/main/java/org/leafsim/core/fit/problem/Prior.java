package org.leafsim.core.fit.problem;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Statement;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** What is believed of the coordinates before the data are seen: a normal distribution around their centres. */
public final class Prior {
    /** A standard deviation is a quarter of the way between the bounds, so the 95 % interval is as wide as they are. */
    private static final double PRECISION = 16;

    private final double[] centre;
    private final double[][] precision;
    private final Set<String> links = new LinkedHashSet<>();

    private Prior(List<Coordinate> coordinates, double each) {
        centre = coordinates.stream().mapToDouble(Coordinate::centre).toArray();
        precision = new double[centre.length][centre.length];
        IntStream.range(0, centre.length).forEach(k -> precision[k][k] = each);
    }

    public static Prior none(List<Coordinate> coordinates) {
        return new Prior(coordinates, 0);
    }

    /** With the links that the model's components state between their parameters. */
    public static Prior weak(List<Coordinate> coordinates, List<ComponentSpec> components) {
        Prior prior = new Prior(coordinates, PRECISION);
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
                            prior.link(i, j, coordinates, link.number(2));
                        }
                    }
                }
            }
        }
        return prior;
    }

    public boolean exists() {
        return precision[0][0] > 0;
    }

    public double[] centre() {
        return centre.clone();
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
                + links.stream().map(link -> "; " + link).collect(Collectors.joining()) + ".";
    }

    private void link(int i, int j, List<Coordinate> coordinates, double factor) {
        FreeParameter first = coordinates.get(i).free();
        FreeParameter second = coordinates.get(j).free();
        double a = Math.log(first.upper() / first.lower());
        double b = -Math.log(second.upper() / second.lower());
        Matrices.add(precision, new int[] {i, j}, Math.pow(1.96 / Math.log(factor), 2), new double[][] {
            {a * a, a * b}, {a * b, b * b}
        });
        links.add("that of the ratio of " + first.name() + " to " + second.name() + " reaches a factor of "
                + Numbers.brief(factor) + " either way");
    }

    private static int[] logarithmic(List<Coordinate> coordinates, String key) {
        return IntStream.range(0, coordinates.size())
                .filter(k -> coordinates.get(k).free().keys().contains(key)
                        && coordinates.get(k).free().lower() > 0)
                .toArray();
    }
}
