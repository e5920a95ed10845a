package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.pipeline.Member;
import org.specwright.example.Example;
import org.specwright.model.plan.Recipe;
import org.specwright.ui.OpenProject;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ConsensusEditorTest extends InWindow {
    @BeforeEach
    void openTheExample() {
        useExample();
        User.open(Example.MODEL_NAME);
    }

    @Test
    void aModelBecomesTheFirstMemberWhoseCopyIsEditedAndDropped() {
        Recipe before = recipe();
        String secv = figure("RMSECV");
        assertFalse(Widgets.text().contains("Their predictions are combined"));

        User.choose("Method", "Consensus");
        assertEquals(List.of("1", secv), List.of(figure("Members"), figure("RMSECV")));
        assertEquals(before.steps(), members().get(0).steps());

        User.click("Duplicate");
        User.choose("Its method", "Principal component regression");
        User.enter("Components", "1");
        assertEquals("2 of 2", ModelWindow.chosen("Member"));
        assertEquals("pcr(components=1)", members().get(1).method().toString());
        assertEquals("pls", members().get(0).method().id());
        assertNotEquals(secv, figure("RMSECV"));

        User.enter("Components", "");
        assertSays("Member 2: Cross-validation chose pcr(components=");

        User.click("Drop");
        assertEquals(List.of("1", secv), List.of(figure("Members"), figure("RMSECV")));
    }

    @Test
    void aMemberIsUsedAloneAndThatCanBeUndone() {
        Recipe before = recipe();
        User.choose("Method", "Consensus");
        User.click("Duplicate");
        User.enter("Components", "2");
        Recipe consensus = recipe();

        User.click("Use Alone");

        assertEquals(before.withMethod(before.method().with("components", "2")), recipe());
        assertEquals(List.of("", "2"), List.of(figure("Members"), figure("Components")));
        ModelWindow.undo();
        assertEquals(consensus, recipe());
        User.choose("Method", "PLS");
        assertEquals(before.steps(), recipe().steps());
    }

    private static Recipe recipe() {
        return Ui.get(
                () -> OpenProject.get().plan(item(Example.MODEL_NAME)).get().recipe());
    }

    private static List<Member> members() {
        return Member.of(recipe().method());
    }
}
