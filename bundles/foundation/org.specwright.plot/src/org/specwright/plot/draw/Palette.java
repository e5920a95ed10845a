package org.specwright.plot.draw;

/**
 * The colours of plots, as 0xRRGGBB. Classes take the colours of Okabe and Ito and gradients follow viridis; both stay
 * apart for people who are colour-blind.
 */
public enum Palette {
    LIGHT(0xFFFFFF, 0x1F2933, 0x59636E, 0xE9ECEF, 0x0072B2, 0, 0.94),
    DARK(0x1F2124, 0xE6E8EB, 0xA9B0B8, 0x33373C, 0x3D9BDC, 0.22, 1);

    /** For a sample that has no value to be coloured by. */
    public static final int MISSING = 0x9AA0A6;

    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    /** For the classes after the seventh. They come from Paul Tol's schemes, in an order that keeps neighbours apart. */
    private static final int[] FURTHER = {
        0x882255, 0x999933, 0x332288, 0xEE3377, 0x663300, 0x44BB99, 0xAA44CC, 0xCCBB00, 0x225522, 0xEE8866, 0x000000,
        0x9999EE, 0xBB0011
    };

    private static final double GOLDEN_TURN = Math.PI * (3 - Math.sqrt(5));

    private final int background;
    private final int ink;
    private final int muted;
    private final int grid;
    private final int[] series;

    /** The part of viridis that stands out from the background. */
    private final Span gradient;

    Palette(int background, int ink, int muted, int grid, int blue, double darkest, double lightest) {
        this.background = background;
        this.ink = ink;
        this.muted = muted;
        this.grid = grid;
        series = new int[] {blue, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x7CC7F0, muted};
        gradient = new Span(darkest, lightest);
    }

    /** The palette for a plot that is set in a window of this colour. */
    public static Palette on(int red, int green, int blue) {
        return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? DARK : LIGHT;
    }

    public int background() {
        return background;
    }

    /** For titles and whatever is selected. */
    public int ink() {
        return ink;
    }

    /** For axes, their labels and limits. */
    public int muted() {
        return muted;
    }

    public int grid() {
        return grid;
    }

    /** The colour of a class or a line. None repeats. */
    public int series(int index) {
        int further = Math.abs(index) - series.length;
        if (further < 0) {
            return series[Math.abs(index)];
        }
        int colour = further < FURTHER.length ? FURTHER[further] : onColourCircle(further);
        return this == LIGHT ? colour : colour == 0 ? ink : mixed(colour, ink, 0.3);
    }

    /** So much of the way from one colour to another. */
    public static int mixed(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = from >> shift & 0xFF;
            colour |= (int) Math.round(start + ((to >> shift & 0xFF) - start) * share) << shift;
        }
        return colour;
    }

    private static int onColourCircle(int step) {
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            colour = colour << 8
                    | (int) (90 + 30 * (step % 3) + 85 * Math.cos(step * GOLDEN_TURN + channel * 2 * Math.PI / 3));
        }
        return colour;
    }

    /** The colour at a share from 0 to 1 of a continuous scale. */
    public int gradient(double share) {
        double position = (gradient.low() + share * gradient.length()) * (VIRIDIS.length - 1);
        int below = Math.min((int) position, VIRIDIS.length - 2);
        return mixed(VIRIDIS[below], VIRIDIS[below + 1], position - below);
    }
}
