package org.specwright.plot.draw;

import java.util.stream.IntStream;

/** The shape of a point. Classes differ in shape as well as colour, so that they survive a grey print. */
public enum Symbol {
    CIRCLE(0, 0, 1),
    SQUARE(4, 0.125, 0.88),
    TRIANGLE(3, -0.25, 0.68),
    DIAMOND(4, 0, 0.88);

    /** The radius of a circle to the sides, as a share of the nominal radius, which makes the areas alike. */
    private final double inner;

    private final double[] corners;
    private final double[] normals;

    Symbol(int sides, double turn, double inner) {
        this.inner = inner;
        corners = new double[2 * sides];
        normals = new double[2 * sides];
        for (int side = 0; side < sides; side++) {
            double angle = 2 * Math.PI * (turn + (double) side / sides);
            double half = Math.PI / sides;
            corners[2 * side] = inner / Math.cos(half) * Math.cos(angle);
            corners[2 * side + 1] = inner / Math.cos(half) * Math.sin(angle);
            normals[2 * side] = Math.cos(angle + half);
            normals[2 * side + 1] = Math.sin(angle + half);
        }
    }

    public static Symbol ofClass(int index) {
        return values()[Math.floorMod(index, values().length)];
    }

    /** The corners as x, y, x, y, ...; a circle has none. */
    public double[] corners(double x, double y, double radius) {
        return IntStream.range(0, corners.length)
                .mapToDouble(i -> (i % 2 == 0 ? x : y) + radius * corners[i])
                .toArray();
    }

    /** How far an offset from the centre lies outside the shape; negative inside. */
    double outside(double x, double y, double radius) {
        double reach = this == CIRCLE ? Math.sqrt(x * x + y * y) : 0;
        for (int i = 0; i < normals.length; i += 2) {
            double along = x * normals[i] + y * normals[i + 1];
            reach = along > reach ? along : reach;
        }
        return reach - inner * radius;
    }
}
