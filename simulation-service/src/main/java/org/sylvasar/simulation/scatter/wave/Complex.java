package org.sylvasar.simulation.scatter.wave;

/** A complex number. The time factor is exp(−iωt) throughout, so loss is a positive imaginary part. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    /** exp(i·angle). */
    public static Complex phasor(double angleRad) {
        return new Complex(Math.cos(angleRad), Math.sin(angleRad));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double real) {
        return new Complex(re + real, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double real) {
        return new Complex(re * real, im * real);
    }

    public Complex timesI() {
        return new Complex(-im, re);
    }

    public Complex over(Complex other) {
        return times(other.inverse());
    }

    public Complex inverse() {
        double scale = 1 / power();
        return new Complex(re * scale, -im * scale);
    }

    public Complex negated() {
        return new Complex(-re, -im);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The squared magnitude. */
    public double power() {
        return re * re + im * im;
    }

    public double abs() {
        return Math.sqrt(power());
    }

    public double phaseRad() {
        return Math.atan2(im, re);
    }

    /** The root with a real part of zero or more. */
    public Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        if (larger == 0) {
            return ZERO;
        }
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public Complex exp() {
        return phasor(im).times(Math.exp(re));
    }
}
