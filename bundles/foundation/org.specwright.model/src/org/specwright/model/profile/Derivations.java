package org.specwright.model.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.formula.Formula;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/** Finds what the names in a profile's expressions stand for. The order of the properties does not matter. */
final class Derivations {
    private static final int MOST = 100;

    private final List<Property> properties;
    private final List<Property.Measured> measured;

    /** Each comes after those that it uses. */
    private final List<Property.Derived> ordered = new ArrayList<>();

    /** For each of those, the places of its inputs among the measured properties and then the ordered ones. */
    private final List<int[]> inputs = new ArrayList<>();

    private final List<BitSet> needs = new ArrayList<>();
    private final List<Property.Derived> begun = new ArrayList<>();

    Derivations(List<Property> properties, List<Property.Measured> measured) {
        this.properties = properties;
        this.measured = measured;
        if (properties.size() - measured.size() > MOST) {
            throw new InputException("A profile takes up to " + MOST + " derived properties.");
        }
    }

    /** In the order of the properties. */
    List<Derivation> all() {
        List<Derivation> all = new ArrayList<>();
        for (Property property : properties) {
            if (property instanceof Property.Derived derived) {
                int index = placeOf(derived) - measured.size();
                all.add(new Derivation(
                        derived,
                        needs.get(index).stream().toArray(),
                        values -> valueOf(index, values),
                        values -> written(index, values)));
            }
        }
        return List.copyOf(all);
    }

    private int placeOf(Property property) {
        if (!(property instanceof Property.Derived derived)) {
            return measured.indexOf(property);
        }
        if (!ordered.contains(derived)) {
            resolve(derived);
        }
        return measured.size() + ordered.indexOf(derived);
    }

    private void resolve(Property.Derived derived) {
        if (begun.contains(derived)) {
            throw new InputException(
                    "\"" + derived.name() + "\" would be computed from itself. Change its expression.");
        }
        begun.add(derived);
        int[] places = derived.formula().inputs().stream()
                .mapToInt(name -> placeOf(named(name, derived)))
                .toArray();
        if (places.length == 0) {
            throw new InputException("The expression of \"" + derived.name()
                    + "\" names no property, so every sample would get the same value.");
        }
        BitSet own = new BitSet();
        for (int place : places) {
            if (place < measured.size()) {
                own.set(place);
            } else {
                own.or(needs.get(place - measured.size()));
            }
        }
        ordered.add(derived);
        inputs.add(places);
        needs.add(own);
    }

    private Property named(String name, Property.Derived user) {
        return Profile.find(properties, name)
                .orElseThrow(() -> new InputException("The expression of \"" + user.name() + "\" needs \"" + name
                        + "\", which the profile would not have. It has: "
                        + Words.list(
                                properties.stream()
                                        .filter(each -> each != user)
                                        .map(each -> Formula.spelt(each.name()))
                                        .toList(),
                                30)
                        + "."));
    }

    private double valueOf(int index, double[] ofMeasured) {
        double[] all = Arrays.copyOf(ofMeasured, measured.size() + index + 1);
        for (int i = 0; i <= index; i++) {
            all[measured.size() + i] = ordered.get(i).formula().apply(Vectors.select(all, inputs.get(i)));
        }
        return all[measured.size() + index];
    }

    private Values written(int index, List<Values> ofMeasured) {
        List<Values> all = new ArrayList<>(ofMeasured);
        for (int i = 0; i <= index; i++) {
            all.add(ordered.get(i)
                    .formula()
                    .written(Arrays.stream(inputs.get(i)).mapToObj(all::get).toList()));
        }
        return all.get(all.size() - 1);
    }
}
