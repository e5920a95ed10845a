package org.specwright.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A page as plain text with marked stretches. A table becomes a list, since its cells are too long for columns.
 *
 * @param spans an outer one comes before those inside it
 */
public record PageText(String text, List<Span> spans) {
    /** What a stretch is. */
    public enum Look {
        TITLE,
        HEADING,
        BOLD,
        ITALIC,
        CODE,
        LABEL,
        LINK,
        PICTURE,
        INDENTED
    }

    /** @param target the address of a link, the file of a picture, or the anchor of a heading */
    public record Span(Look look, int start, int end, String target) {}

    static PageText of(String markdown) {
        Flattening page = new Flattening();
        Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown)
                .accept(page);
        return new PageText(page.text.toString(), List.copyOf(page.spans));
    }

    /** Where the heading with this anchor starts. */
    public Optional<Integer> find(String anchor) {
        return spans.stream()
                .filter(span -> span.look() == Look.HEADING && span.target().equals(anchor))
                .map(Span::start)
                .findFirst();
    }

    @NonNullByDefault({})
    private static final class Flattening extends AbstractVisitor {
        private final StringBuilder text = new StringBuilder();
        private final List<Span> spans = new ArrayList<>();

        @Override
        public void visit(Text words) {
            text.append(words.getLiteral());
        }

        @Override
        public void visit(SoftLineBreak lineBreak) {
            text.append(' ');
        }

        @Override
        public void visit(HardLineBreak lineBreak) {
            text.append('\n');
        }

        @Override
        public void visit(Code code) {
            mark(Look.CODE, "", () -> text.append(code.getLiteral()));
        }

        @Override
        public void visit(Emphasis words) {
            mark(Look.ITALIC, "", () -> visitChildren(words));
        }

        @Override
        public void visit(StrongEmphasis words) {
            mark(Look.BOLD, "", () -> visitChildren(words));
        }

        @Override
        public void visit(Link link) {
            mark(Look.LINK, link.getDestination(), () -> visitChildren(link));
        }

        @Override
        public void visit(Image picture) {
            mark(Look.PICTURE, picture.getDestination(), () -> text.append('\uFFFC'));
        }

        @Override
        public void visit(Heading heading) {
            String anchor = plain(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            mark(heading.getLevel() == 1 ? Look.TITLE : Look.HEADING, anchor, () -> visitChildren(heading));
            text.append("\n\n");
        }

        @Override
        public void visit(Paragraph paragraph) {
            visitChildren(paragraph);
            text.append(paragraph.getParent() instanceof ListItem item && item.getNext() != null ? "\n" : "\n\n");
        }

        @Override
        public void visit(ListItem item) {
            String bullet = item.getParent() instanceof OrderedList
                    ? children(item.getParent()).indexOf(item) + 1 + ". "
                    : "• ";
            mark(Look.INDENTED, "", () -> {
                text.append(bullet);
                visitChildren(item);
            });
        }

        @Override
        public void visit(FencedCodeBlock block) {
            code(block.getLiteral());
        }

        @Override
        public void visit(IndentedCodeBlock block) {
            code(block.getLiteral());
        }

        @Override
        public void visit(CustomBlock table) {
            List<Node> titles = children(table.getFirstChild().getFirstChild());
            children(table).stream()
                    .skip(1)
                    .flatMap(body -> children(body).stream())
                    .forEach(row -> row(children(row), titles));
            text.append('\n');
        }

        private void row(List<Node> cells, List<Node> titles) {
            if (cells.get(0).getFirstChild() != null) {
                mark(Look.BOLD, "", () -> visitChildren(cells.get(0)));
                text.append('\n');
            }
            for (int column = 1; column < cells.size(); column++) {
                Node cell = cells.get(column);
                String title = cells.size() > 2 ? plain(titles.get(column)) : "";
                if (cell.getFirstChild() != null) {
                    mark(Look.INDENTED, "", () -> {
                        mark(Look.LABEL, "", () -> text.append(title.isEmpty() ? "" : title + ": "));
                        visitChildren(cell);
                        text.append('\n');
                    });
                }
            }
        }

        private void code(String lines) {
            mark(Look.INDENTED, "", () -> mark(Look.CODE, "", () -> text.append(lines)));
            text.append('\n');
        }

        private void mark(Look look, String target, Runnable writing) {
            int start = text.length();
            int place = spans.size();
            writing.run();
            if (text.length() > start) {
                spans.add(place, new Span(look, start, text.length(), target));
            }
        }

        private static String plain(Node node) {
            Flattening alone = new Flattening();
            alone.visitChildren(node);
            return alone.text.toString();
        }

        private static List<Node> children(Node parent) {
            return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                    .toList();
        }
    }
}
