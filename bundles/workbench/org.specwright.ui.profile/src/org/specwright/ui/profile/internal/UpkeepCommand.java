package org.specwright.ui.profile.internal;

import org.specwright.ui.model.ModelHandler;

/** The commands that keep up the model or the profile in front. */
public final class UpkeepCommand {
    private UpkeepCommand() {}

    /** Update with Newer Data. */
    public static final class UpdateModel extends ModelHandler {
        public UpdateModel() {
            super(UpdateDialog.TITLE, UpdateDialog::open);
        }
    }

    /** Pick Samples to Analyse. */
    public static final class PickSamples extends ModelHandler {
        public PickSamples() {
            super(PickDialog.TITLE, editor -> PickDialog.open(editor));
        }
    }
}
