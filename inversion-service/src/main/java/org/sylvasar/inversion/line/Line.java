package org.sylvasar.inversion.line;

import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.sar.matrix.MatrixPlanes;

/**
 * The straight line through a pixel's coherence region, in closed form. Its points are u·(t + j·offset).
 *
 * @param direction u, of length 1
 * @param low the least t that a polarisation reaches
 * @param high the greatest
 */
public record Line(Complex direction, double offset, double low, double high) {

    /** From the 2n × 2n matrix of a dual- or quad-pol pair. */
    public static Line fit(MatrixPlanes pair, int pixel) {
        int n = pair.dimension() / 2;
        Complex[][] t = new Complex[n][n];
        Complex[][] omega = new Complex[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                t[i][j] = at(pair, i, j, pixel)
                        .plus(at(pair, n + i, n + j, pixel))
                        .times(0.5);
                omega[i][j] = at(pair, i, n + j, pixel);
            }
        }
        Complex[][] lower = cholesky(t);
        Complex[][] p = solveAdjoint(lower, solveAdjoint(lower, omega));
        Complex centre = Complex.ZERO;
        for (int i = 0; i < n; i++) {
            centre = centre.plus(p[i][i].times(1.0 / n));
        }
        Complex square = centre.times(centre).times(-n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                square = square.plus(p[i][j].times(p[j][i]));
            }
        }
        Complex u = Complex.phasor(square.phaseRad() / 2);
        Complex local = centre.times(u.conjugate());
        Complex[][] h = new Complex[n][n];
        double norm = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                h[i][j] = p[i][j].times(u.conjugate())
                        .plus(p[j][i].conjugate().times(u))
                        .times(0.5)
                        .plus(i == j ? -local.re() : 0);
                norm += h[i][j].power();
            }
        }
        if (n == 2) {
            return new Line(u, local.im(), local.re() - Math.sqrt(norm / 2), local.re() + Math.sqrt(norm / 2));
        }
        double radius = Math.sqrt(norm / 6);
        double determinant = h[0][0].re() * h[1][1].re() * h[2][2].re()
                + 2 * h[0][1].times(h[1][2]).times(h[2][0]).re()
                - h[0][0].re() * h[1][2].power()
                - h[1][1].re() * h[0][2].power()
                - h[2][2].re() * h[0][1].power();
        double angle = Math.acos(Math.clamp(determinant / (2 * radius * radius * radius), -1, 1)) / 3;
        return new Line(
                u,
                local.im(),
                local.re() + 2 * radius * Math.cos(angle + 2 * Math.PI / 3),
                local.re() + 2 * radius * Math.cos(angle));
    }

    /** Where the line meets the unit circle, on the side of positive or negative t. */
    public Complex crossing(double side) {
        return direction.times(new Complex(side * Math.sqrt(Math.max(0, 1 - offset * offset)), offset));
    }

    /** The region's end on that side. */
    public Complex end(double side) {
        return direction.times(new Complex(side > 0 ? high : low, offset));
    }

    private static Complex at(MatrixPlanes m, int row, int col, int pixel) {
        if (row > col) {
            return new Complex(m.re(col, row)[pixel], -m.im(col, row)[pixel]);
        }
        return new Complex(m.re(row, col)[pixel], row == col ? 0 : m.im(row, col)[pixel]);
    }

    private static Complex[][] cholesky(Complex[][] t) {
        Complex[][] lower = new Complex[t.length][t.length];
        for (int i = 0; i < t.length; i++) {
            for (int j = 0; j <= i; j++) {
                Complex rest = t[i][j];
                for (int k = 0; k < j; k++) {
                    rest = rest.minus(lower[i][k].times(lower[j][k].conjugate()));
                }
                lower[i][j] = i == j ? new Complex(Math.sqrt(rest.re()), 0) : rest.over(lower[j][j]);
            }
        }
        return lower;
    }

    /** (L⁻¹ M)ᴴ. */
    private static Complex[][] solveAdjoint(Complex[][] lower, Complex[][] m) {
        Complex[][] result = new Complex[m.length][m.length];
        for (int col = 0; col < m.length; col++) {
            for (int i = 0; i < m.length; i++) {
                Complex rest = m[i][col];
                for (int k = 0; k < i; k++) {
                    rest = rest.minus(lower[i][k].times(result[col][k].conjugate()));
                }
                result[col][i] = rest.over(lower[i][i]).conjugate();
            }
        }
        return result;
    }
}
