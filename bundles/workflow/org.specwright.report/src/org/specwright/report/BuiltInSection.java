package org.specwright.report;

import java.util.function.BiConsumer;
import org.specwright.report.spi.Report;
import org.specwright.report.spi.ReportSection;

/** One of the parts of {@link Contents}. */
public abstract class BuiltInSection implements ReportSection {
    private final BiConsumer<Contents, Page> part;

    BuiltInSection(BiConsumer<Contents, Page> part) {
        this.part = part;
    }

    @Override
    public final void write(Report report) {
        report.as(Contents.class)
                .ifPresent(
                        contents -> part.accept(contents, report.as(Page.class).orElseThrow()));
    }

    /** At place 100. */
    public static final class OfFigures extends BuiltInSection {
        public OfFigures() {
            super(Contents::figures);
        }
    }

    /** At place 300. */
    public static final class OfPlots extends BuiltInSection {
        public OfPlots() {
            super(Contents::plots);
        }
    }

    /** At place 700. */
    public static final class OfBackground extends BuiltInSection {
        public OfBackground() {
            super(Contents::background);
        }
    }

    /** At place 900. */
    public static final class OfProvenance extends BuiltInSection {
        public OfProvenance() {
            super(Contents::provenance);
        }
    }
}
