package org.specwright.modelling;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regressor;
import org.specwright.linalg.Matrix;

/**
 * The method that averages the predictions of several recipes. Its number of components is that of the first member.
 * Where that is varied, the others get as many more or fewer.
 */
public final class Consensus implements Regressor<Consensus.Settings> {
    public static final String ID = "consensus";
    public static final String MEMBERS = "members";

    public record Settings(
            @Setting(label = "Members", help = "Recipes joined by +, each of steps and a method with its components.")
            String members) {
        public Settings {
            List<Member> parsed = Member.parse(members);
            if (parsed.isEmpty()) {
                throw new InputException(
                        "It needs members, as in consensus(members=\"snv | pls(components=4) + pls(components=6)\").");
            }
            forEach(parsed, index -> {
                parsed.get(index).requireUsable();
                return index;
            });
        }
    }

    public static Call of(List<Member> members) {
        return Call.of(ID).with(MEMBERS, Member.text(members));
    }

    public static boolean is(Call method) {
        return method.id().equals(ID);
    }

    /** None for any other method. */
    public static List<Member> members(Call method) {
        return is(method) ? Member.parse(method.arguments().getOrDefault(MEMBERS, "")) : List.of();
    }

    /** Any method with this number of components, as far as it leaves that choice. */
    public static Call withComponents(Call method, int components) {
        List<Member> members = members(method);
        if (members.isEmpty()) {
            return new Member(List.of(), method).withComponents(components).method();
        }
        int more = components - members.get(0).components();
        return of(members.stream()
                .map(member -> member.withComponents(member.components() + more))
                .toList());
    }

    @Override
    public Complexity complexity(Settings settings) {
        return Member.parse(settings.members()).get(0).complexity();
    }

    /** The members' steps need the axis, so {@link Equation#candidates} fits them. */
    @Override
    public Candidates fit(Matrix spectra, double[] reference, int most, Settings settings) {
        throw new InputException("A consensus treats the spectra itself, so it cannot work inside another method.");
    }

    /** Works on each member in turn, and names the one that is at fault. */
    static <T> List<T> forEach(List<?> members, IntFunction<T> work) {
        return IntStream.range(0, members.size())
                .mapToObj(index -> {
                    try {
                        return work.apply(index);
                    } catch (InputException e) {
                        throw e.in(Member.name(index));
                    }
                })
                .toList();
    }
}
