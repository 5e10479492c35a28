package org.sylvasar.polarimetry.picture;

import java.awt.Color;
import java.util.List;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.ColourScale;
import org.sylvasar.raster.picture.Legend;
import org.sylvasar.raster.picture.MapPicture;
import org.sylvasar.raster.picture.Preview;
import org.sylvasar.raster.picture.Range;

/** Three powers as red, green and blue. */
public final class Composites {
    /** Over a wider stretch, the strongest mechanism no longer stands out in colour. */
    private static final double WIDEST_SHARED_DB = 25;

    private Composites() {}

    /** From T11, T22 and T33. Each has its own stretch, as users know it from other tools. */
    public static Canvas pauli(List<Preview> powers) {
        return draw(
                "Pauli composite",
                List.of("even bounce, T22", "cross-polar, T33", "odd bounce, T11"),
                List.of(Stretch.of(powers.get(1)), Stretch.of(powers.get(2)), Stretch.of(powers.get(0))));
    }

    /** From surface, double-bounce and volume powers. They share one stretch, so the strongest gives the hue. */
    public static Canvas mechanisms(String title, List<Preview> powers) {
        List<Stretch> own = List.of(Stretch.of(powers.get(1)), Stretch.of(powers.get(2)), Stretch.of(powers.get(0)));
        double high =
                own.stream().mapToDouble(each -> each.range().high()).max().orElseThrow();
        // The volume is never clamped to zero, so it alone has a floor that means something.
        Range shared = new Range(Math.max(own.get(1).range().low(), high - WIDEST_SHARED_DB), high);
        return draw(
                title,
                List.of("double bounce", "volume", "surface"),
                own.stream().map(each -> new Stretch(each.decibels(), shared)).toList());
    }

    /** For one or two channels, from the backscatter layers. */
    public static Canvas channels(Input input, List<Preview> powers) {
        String first = input.channels().getFirst().name();
        Stretch firstPower = Stretch.of(powers.getFirst());
        if (input.mode() == Input.Mode.SINGLE) {
            return MapPicture.ofQuantity(
                    first + " backscatter", firstPower.decibels(), ColourScale.GREY, firstPower.range(), "dB");
        }
        String second = input.channels().getLast().name();
        return draw(
                "Dual-pol composite",
                List.of(first, second, first),
                List.of(firstPower, Stretch.of(powers.get(1)), firstPower));
    }

    private static Canvas draw(String title, List<String> meanings, List<Stretch> powers) {
        Stretch red = powers.get(0);
        Stretch green = powers.get(1);
        Stretch blue = powers.get(2);
        Legend legend = new Legend.Swatches(List.of(
                swatch(Color.RED, meanings.get(0), red),
                swatch(Color.GREEN, meanings.get(1), green),
                swatch(Color.BLUE, meanings.get(2), blue)));
        return MapPicture.of(
                title,
                red.decibels(),
                i -> red.missing(i) ? MapPicture.NO_DATA : Stretch.rgb(red.level(i), green.level(i), blue.level(i)),
                legend);
    }

    private static Legend.Swatch swatch(Color colour, String meaning, Stretch stretch) {
        String range = Math.round(stretch.range().low()) + " to "
                + Math.round(stretch.range().high()) + " dB";
        return new Legend.Swatch(colour, meaning + ": " + range.replace('-', '−'));
    }
}
