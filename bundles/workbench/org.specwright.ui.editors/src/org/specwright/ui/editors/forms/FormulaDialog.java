package org.specwright.ui.editors.forms;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.formula.Formula;
import org.specwright.core.text.Words;

/** Asks for a name and an expression, and says at once what would come of them. */
public final class FormulaDialog<T> extends PreviewDialog<T> {
    private final List<String> names;
    private final BiFunction<Formula, Notes, Preview<T>> trying;
    private String name = "";
    private String expression = "";

    /** @param names those that the expression may use */
    public FormulaDialog(String title, List<String> names, BiFunction<Formula, Notes, Preview<T>> trying) {
        super(
                title,
                "Write names and numbers with + - * / ^, brackets, log, log10, sqrt, abs, min and max. Protein on dry matter, for example, is protein*100/(100-moisture).",
                "Add");
        this.names = names;
        this.trying = trying;
    }

    @Override
    protected void createFields(Composite form) {
        TextField.plain(form, "Name", typed -> {
            name = typed;
            preview();
        });
        TextField.plain(form, "Expression", typed -> {
            expression = typed;
            preview();
        });
        new Remark(form, Tone.QUIET)
                .set("It may use: "
                        + Words.list(names.stream().map(Formula::spelt).toList(), 40) + ".");
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<T>> work() {
        String typedName = name;
        String typedExpression = expression;
        return (notes, progress) -> {
            if (typedName.isBlank() || typedExpression.isBlank()) {
                throw new InputException("Type a name and an expression.");
            }
            return trying.apply(new Formula(typedName, typedExpression), notes);
        };
    }
}
