package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.routine.Published;
import org.specwright.routine.Routine;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.parts.Background;

/** The published models, each with a check box, and the products that the chosen ones know. */
final class ModelChoice {
    private static final String ANY = "";

    private final Project project;
    private final Remembered remembered;
    private final Composite boxes;
    private final ChannelChoice channels;
    private final Remark remark;
    private final Remark warnings;
    private final ChoiceField<String> product;
    private final Background loading;
    private List<Item> listed = List.of();
    private Optional<List<Published>> chosen = Optional.empty();
    private String expected = ANY;

    ModelChoice(Composite parent, Project project, Remembered remembered) {
        this.project = project;
        this.remembered = remembered;
        Controls.heading(parent, "Models");
        boxes = Forms.column(parent);
        channels = new ChannelChoice(parent, remembered);
        remark = new Remark(parent, Tone.QUIET);
        warnings = new Remark(parent, Tone.WARNING);
        product = new ChoiceField<>(
                parent, "Expected product", name -> name.isEmpty() ? "Any" : name, name -> expected = name);
        loading = new Background(parent);
        OpenProject.onChange(parent, () -> {
            if (!boxes.isDisposed() && !listed.equals(project.items(Kind.PUBLISHED))) {
                list();
            } else if (!boxes.isDisposed()
                    && chosen.isEmpty()
                    && OpenProject.find()
                            .filter(open -> open.project() == project)
                            .isPresent()) {
                // A model that was refused may have been approved since.
                load();
            }
        });
        list();
    }

    List<Published> models() {
        return chosen.orElseThrow(() -> new InputException(
                remark.text().isEmpty() ? "The models are still being read. Try again in a moment." : remark.text()));
    }

    Map<Integer, List<Published>> byChannel() {
        return channels.of(models());
    }

    void showChannels(boolean shown) {
        channels.show(shown);
    }

    String expected() {
        return expected;
    }

    private void list() {
        listed = project.items(Kind.PUBLISHED);
        if (listed.size() == 1 && remembered.get(listed.get(0).id(), "").isEmpty()) {
            // With one model there is nothing to choose.
            remembered.put(listed.get(0).id(), true);
        }
        Arrays.stream(boxes.getChildren()).forEach(Control::dispose);
        for (Item item : listed) {
            Button box = new Button(boxes, SWT.CHECK);
            box.setText(Forms.literal(item.name()));
            box.setSelection(remembered.is(item.id()));
            box.addListener(SWT.Selection, event -> {
                remembered.put(item.id(), box.getSelection());
                load();
            });
        }
        Forms.reveal(boxes, !listed.isEmpty());
        Forms.changed(boxes);
        load();
    }

    private void load() {
        List<Item> items =
                listed.stream().filter(item -> remembered.is(item.id())).toList();
        chosen = Optional.empty();
        remark.set(
                listed.isEmpty() ? "No model is published yet. Open one in Validate, and press Publish." : "",
                Tone.QUIET);
        loading.run(
                progress -> items.stream().map(Published::of).toList(),
                this::offer,
                failure -> remark.set(Dialogs.message(failure), Tone.ERROR));
    }

    private void offer(List<Published> models) {
        chosen = Optional.of(models);
        channels.list(models);
        warnings.set(warningsOf(models));
        List<String> products = Routine.products(models);
        expected = products.contains(expected) ? expected : ANY;
        product.set(Stream.concat(Stream.of(ANY), products.stream()).toList(), expected);
        Forms.reveal(product, !products.isEmpty());
    }

    /** A warning that several models share stands once. */
    private static String warningsOf(List<Published> models) {
        Map<String, List<String>> namesByWarning = new LinkedHashMap<>();
        for (Published model : models) {
            String name = model.version().name();
            model.warnings()
                    .forEach(warning -> namesByWarning
                            .computeIfAbsent(
                                    warning.replaceFirst(Pattern.quote(name + ": "), ""), any -> new ArrayList<>())
                            .add(name));
        }
        return namesByWarning.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
                .collect(Collectors.joining("\n"));
    }
}
