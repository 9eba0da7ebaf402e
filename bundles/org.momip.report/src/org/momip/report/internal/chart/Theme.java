package org.momip.report.internal.chart;

import java.awt.Color;
import java.awt.Font;

/** A chart's colours. The first six of points are Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Theme {
    LIGHT(0xffffff, 0x202020, 0xe4e4e4, 0xc4c4c4, 0x0072b2),
    DARK(0x1e1f22, 0xdddddd, 0x393b40, 0x5a5d63, 0x56b4e9);

    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    /** How many groups of points get a colour of their own. */
    static final int COLOURS = 8;

    private static final int[] ON_LIGHT = {
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x5b2c83, 0x555555
    };
    private static final int[] ON_DARK = {0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0xf0e442, 0x8f7bff, 0xcccccc
    };

    final Color background;
    final Color text;
    final Color grid;
    final Color muted;
    final Color first;

    Theme(int background, int text, int grid, int muted, int first) {
        this.background = new Color(background);
        this.text = new Color(text);
        this.grid = new Color(grid);
        this.muted = new Color(muted);
        this.first = new Color(first);
    }

    Color group(int index) {
        return new Color((this == LIGHT ? ON_LIGHT : ON_DARK)[index % COLOURS]);
    }

    /** Opaque, so that a legend and a vector file show the same as the chart. */
    Color enclosure() {
        return this == LIGHT ? new Color(0xd5e3ee) : new Color(0x33475a);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
