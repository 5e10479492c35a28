package org.sylvasar.polarimetry.picture;

import java.awt.Color;
import java.util.List;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.Legend;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.raster.picture.Range;

/**
 * The multi-resolution synoptic view (Imbo, Souyris, Lopes and Marthon, 1999; Praks, 2012): hue tells the mechanism,
 * saturation how pure it is, and intensity the power. The eye takes detail from intensity, so the saturation may be coarse.
 */
public final class Synoptic {
    public static final String TITLE = "Multi-resolution synoptic view";

    private static final double HUE_OF_SURFACE = 2.0 / 3;
    private static final Range UNIT = new Range(0, 1);

    private Synoptic() {}

    public static Canvas draw(Preview surfaceFraction, Preview diversity, Preview span) {
        Stretch power = Stretch.of(span);
        Legend legend = new Legend.Column(List.of(
                new Legend.Bar("hue: surface fraction, 4 × 4", UNIT, fraction -> colour(fraction, 0, 1)),
                new Legend.Bar("saturation: diversity, 20 × 20", UNIT, mixed -> colour(1, mixed, 1)),
                new Legend.Bar("intensity: span, dB, 4 × 4", power.range(), ColourScale.GREY::rgb)));
        return MapPicture.of(
                TITLE,
                span,
                i -> power.missing(i)
                        ? MapPicture.NO_DATA
                        : colour(surfaceFraction.at(i), diversity.at(i), power.level(i)),
                legend);
    }

    private static int colour(double surfaceFraction, double diversity, double intensity) {
        float hue = (float) (HUE_OF_SURFACE * Math.clamp(surfaceFraction, 0, 1));
        return Color.HSBtoRGB(hue, (float) Math.clamp(1 - diversity, 0, 1), (float) intensity);
    }
}
