package org.specwright.core.learning;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.pipeline.Member;

/**
 * Installed steps and a method, for use inside another method: {@code snv | pls(components=4)}. Its equations take
 * spectra as they come to the outer method, and can be that one's {@link Fitted#members}. Specwright implements this;
 * plug-ins only call it. Its {@code toString} is its text.
 */
public interface InnerRecipe extends Learner {
    static InnerRecipe parse(String text) {
        List<Member> members = Member.parse(text);
        if (members.size() != 1) {
            throw new InputException("\"" + text + "\" must be exactly one recipe, like snv | pls(components=4).");
        }
        return members.get(0).pipeline();
    }

    /** Reads recipes joined by {@code +}; blank text is none. A refusal names the member that is at fault. */
    static List<InnerRecipe> parseAll(String text) {
        List<Member> members = Member.parse(text);
        return IntStream.range(0, members.size())
                .mapToObj(index -> Context.NONE.<InnerRecipe>in(
                        nameOf(index), unused -> members.get(index).pipeline()))
                .toList();
    }

    /** What messages call the member at an index. */
    static String nameOf(int index) {
        return "Member " + (index + 1);
    }

    /** The same recipe with this value of its {@link #tuning} chosen, as far as its method has a setting for that. */
    InnerRecipe with(double value);

    /** The recipe with a single candidate: the chosen one, or else the best in a cross-validation of the rows it gets. */
    Learner tuned();
}
