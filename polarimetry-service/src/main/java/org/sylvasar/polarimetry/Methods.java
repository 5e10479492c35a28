package org.sylvasar.polarimetry;

import java.util.List;
import java.util.Locale;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;
import org.sylvasar.polarimetry.classes.HAlphaZones;
import org.sylvasar.polarimetry.classes.PraksZones;
import org.sylvasar.polarimetry.classes.Ternary;
import org.sylvasar.polarimetry.classes.Wishart;
import org.sylvasar.polarimetry.delta.Delta;
import org.sylvasar.polarimetry.dual.DualHAlpha;
import org.sylvasar.polarimetry.dual.DualRatio;
import org.sylvasar.polarimetry.eigen.HAAlpha;
import org.sylvasar.polarimetry.freeman.FreemanDurden;
import org.sylvasar.polarimetry.method.Input;
import org.sylvasar.polarimetry.method.Method;
import org.sylvasar.polarimetry.orientation.Orientation;
import org.sylvasar.polarimetry.power.Backscatter;
import org.sylvasar.polarimetry.power.CoherencyElements;
import org.sylvasar.polarimetry.power.Pauli;
import org.sylvasar.polarimetry.praks.Praks;
import org.sylvasar.polarimetry.yamaguchi.Yamaguchi;

/** The list of methods. A new one is a class of its own and a line here. */
final class Methods {
    static final List<Method> ALL = List.of(
            new Backscatter(),
            new Pauli(),
            new CoherencyElements(),
            new HAAlpha(),
            new FreemanDurden(),
            new Yamaguchi(),
            new Praks(),
            new Delta(),
            new Orientation(),
            new HAlphaZones(),
            new PraksZones(),
            new Ternary(),
            new Wishart(),
            new DualRatio(),
            new DualHAlpha());

    private static final String KEY = "polarimetry.methods";

    private Methods() {}

    /** The named methods in the list's order, or, when none is named, all that the input supports. */
    static List<Method> choose(List<String> names, Input input) {
        List<Method> supported =
                ALL.stream().filter(method -> method.supports(input)).toList();
        if (names.isEmpty()) {
            return supported.stream().filter(Method::byDefault).toList();
        }
        for (String name : names) {
            if (!Names.choose(KEY, name, ALL, Method::name).supports(input)) {
                throw new InvalidInputException(
                        KEY,
                        "%s cannot be made from %s-pol data (%s), which support %s"
                                .formatted(
                                        name,
                                        input.mode().name().toLowerCase(Locale.ROOT),
                                        String.join(
                                                ", ",
                                                input.measured().stream()
                                                        .map(Enum::name)
                                                        .toList()),
                                        String.join(
                                                ", ",
                                                supported.stream()
                                                        .map(Method::name)
                                                        .toList())));
            }
        }
        return supported.stream()
                .filter(method -> names.contains(method.name()))
                .toList();
    }
}
