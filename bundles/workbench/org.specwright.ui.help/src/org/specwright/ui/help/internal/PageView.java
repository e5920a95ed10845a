package org.specwright.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.specwright.ui.Theme;
import org.specwright.ui.help.internal.PageText.Look;
import org.specwright.ui.help.internal.PageText.Span;

/** Shows one page. It is no browser, since many Linux desktops have none that SWT can embed. */
final class PageView {
    private static final int INDENT = 24;
    private static final int PICTURE_WIDTH = 640;

    private final StyledText text;
    private final Map<String, Image> pictures = new HashMap<>();
    private PageText page = new PageText("", List.of());

    /** @param following gets the address of a link that is clicked */
    PageView(Composite parent, Consumer<String> following) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(18, 12, 18, 12);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.addListener(
                SWT.MouseUp,
                event -> linkAt(event)
                        .filter(any -> event.button == 1 && text.getSelectionCount() == 0)
                        .ifPresent(following));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addPaintObjectListener(event -> {
            Image picture = pictures.get(String.valueOf(event.style.data));
            if (picture != null) {
                GlyphMetrics room = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(
                        picture,
                        0,
                        0,
                        picture.getBounds().width,
                        picture.getBounds().height,
                        event.x,
                        event.y,
                        room.width,
                        room.ascent);
            }
        });
        text.addListener(SWT.Dispose, event -> pictures.values().forEach(Image::dispose));
        Theme.onChange(text, this::style);
    }

    /** @param anchor that of the heading to start at; empty for the top */
    void show(PageText other, String anchor) {
        page = other;
        text.setText(page.text());
        style();
        scrollTo(page.find(anchor).orElse(0));
    }

    /** Selects the first place where the words stand. */
    void point(String words) {
        Matcher found = Pattern.compile(
                        words.strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(page.text());
        if (found.find()) {
            scrollTo(found.start());
            text.setSelection(found.start(), found.end());
        }
    }

    void setFocus() {
        text.setFocus();
    }

    private void scrollTo(int offset) {
        text.setCaretOffset(offset);
        text.setTopIndex(text.getLineAtOffset(offset));
        text.setTopPixel(Math.max(0, text.getTopPixel() - 2 * text.getTopMargin()));
    }

    private void style() {
        StyleRange[] ofCharacter = new StyleRange[page.text().length()];
        for (Span span : page.spans()) {
            if (span.look() == Look.INDENTED) {
                int first = text.getLineAtOffset(span.start());
                int count = text.getLineAtOffset(span.end() - 1) - first + 1;
                text.setLineIndent(first, count, INDENT);
                text.setLineWrapIndent(first, count, INDENT);
            } else {
                StyleRange outer = ofCharacter[span.start()];
                Arrays.fill(
                        ofCharacter,
                        span.start(),
                        span.end(),
                        styled(outer == null ? new StyleRange() : (StyleRange) outer.clone(), span));
            }
        }
        List<StyleRange> ranges = new ArrayList<>();
        int end;
        for (int start = 0; start < ofCharacter.length; start = end) {
            end = start + 1;
            while (end < ofCharacter.length && ofCharacter[end] == ofCharacter[start]) {
                end++;
            }
            if (ofCharacter[start] != null) {
                StyleRange range = (StyleRange) ofCharacter[start].clone();
                range.start = start;
                range.length = end - start;
                ranges.add(range);
            }
        }
        text.setStyleRanges(ranges.toArray(StyleRange[]::new));
    }

    private StyleRange styled(StyleRange range, Span span) {
        switch (span.look()) {
            case TITLE -> range.font = Theme.heading(8);
            case HEADING -> range.font = Theme.heading(3);
            case BOLD -> range.fontStyle |= SWT.BOLD;
            case ITALIC -> range.fontStyle |= SWT.ITALIC;
            case CODE -> range.font = JFaceResources.getTextFont();
            case LINK -> {
                range.foreground = Theme.accent();
                range.underline = true;
            }
            case PICTURE -> {
                Rectangle size = pictures.computeIfAbsent(
                                span.target(),
                                file -> new Image(text.getDisplay(), new ByteArrayInputStream(Manual.picture(file))))
                        .getBounds();
                range.metrics = new GlyphMetrics(size.height * PICTURE_WIDTH / size.width, 0, PICTURE_WIDTH);
                range.data = span.target();
            }
            case LABEL, INDENTED -> range.foreground = Theme.muted();
        }
        return range;
    }

    private Optional<String> linkAt(Event mouse) {
        int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
        return page.spans().stream()
                .filter(span -> span.look() == Look.LINK && span.start() <= offset && offset < span.end())
                .map(Span::target)
                .findFirst();
    }
}
