package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.pipeline.Member;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Words;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.StepList;
import org.specwright.ui.editors.forms.Tone;

/** The members of a method that has some, such as a consensus, one at a time. It is out of sight for any other method. */
final class MemberRecipesSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Composite frame;
    private final Section section;
    private final ChoiceField<Integer> choice;
    private final Button remove;
    private final StepList steps;
    private final Chooser method;
    private int selected;

    MemberRecipesSection(Composite column, Draft draft) {
        this.draft = draft;
        frame = Forms.column(column);
        section = new Section(frame, "Members", true);
        new Remark(section.body(), Tone.QUIET)
                .set("Their predictions are combined. The pretreatment above comes first in each.");
        choice = new ChoiceField<>(section.body(), "Member", this::label, this::select);
        Composite buttons = Forms.column(section.body());
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
        Forms.button(buttons, "Duplicate", this::duplicate).setToolTipText("Add a copy of this member, to change");
        remove = Forms.button(buttons, "Drop", this::drop);
        remove.setToolTipText("Take this member out of the model");
        Forms.button(buttons, "Use Alone", this::useAlone).setToolTipText("Make this member the whole model");
        steps = new StepList(section.body(), calls -> change(member -> new Member(calls, member.method())));
        method = new Chooser(
                section.body(),
                "Its method",
                ExtensionPoint.REGRESSORS,
                call -> change(member -> new Member(member.steps(), call)));
    }

    @Override
    public void show() {
        List<Member> members = members();
        Forms.reveal(frame, !members.isEmpty());
        if (!members.isEmpty()) {
            selected = Math.min(selected, members.size() - 1);
            choice.set(IntStream.range(0, members.size()).boxed().toList(), selected);
            remove.setEnabled(members.size() > 1);
            steps.set(members.get(selected).steps());
            steps.setAxisUnit(draft.data().get().spectra().axis().unit());
            method.set(members.get(selected).method());
            MethodSection.tunedSettingOf(members.get(selected).method())
                    .ifPresent(key -> method.form().suggest(key, "by cross-validation", List.of()));
            section.setSummary(Words.count(members.size(), "recipe"));
        }
    }

    private List<Member> members() {
        return Member.of(draft.recipe().method());
    }

    private String label(int index) {
        return (index + 1) + " of " + members().size();
    }

    private void select(int index) {
        // What is still being typed belongs to the member that is being left.
        Forms.commit(section.body());
        selected = index;
        steps.set(List.of());
        method.form().clear();
        show();
    }

    private void change(UnaryOperator<Member> change) {
        edit("Change member", members -> members.set(selected, change.apply(members.get(selected))));
    }

    private void duplicate() {
        Forms.commit(section.body());
        edit("Duplicate member", members -> members.add(members.get(selected)));
        select(members().size() - 1);
    }

    private void drop() {
        Forms.commit(section.body());
        edit("Drop member", members -> members.remove(selected));
        select(selected);
    }

    private void useAlone() {
        Forms.commit(section.body());
        draft.editRecipe("Use one member", recipe -> recipe.withOnly(members().get(selected)));
    }

    private void edit(String label, Consumer<List<Member>> change) {
        List<Member> members = new ArrayList<>(members());
        // Typed text is reported a moment late, when an undo may have taken the consensus away.
        if (!members.isEmpty()) {
            change.accept(members);
            draft.editRecipe(label, recipe -> recipe.withMethod(Member.joinedIn(recipe.method(), members)));
        }
    }
}
