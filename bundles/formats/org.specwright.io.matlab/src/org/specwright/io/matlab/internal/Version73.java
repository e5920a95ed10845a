package org.specwright.io.matlab.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.io.spi.Limits;

/** Parses a MAT-file of version 7.3, which is HDF5 behind MATLAB's header. HDF5 lists the dimensions in reverse. */
final class Version73 {

    private static final String MEMBERS_OF_CELLS = "#refs#";
    private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|logical");

    private final Map<Long, Node> membersByAddress = new HashMap<>();

    /** Those that are being read, since damage can make a part hold itself. */
    private final Set<Long> open = new HashSet<>();

    private double unpacked;

    private Version73() {}

    static boolean isOne(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("MATLAB 7.3 MAT-file");
    }

    static MatValue.Fields variables(byte[] content, Notes notes) {
        try (HdfFile file = HdfFile.fromBytes(content)) {
            return new Version73().read(file, notes);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            // The library meets damage with any exception.
            throw MatElement.damaged("The HDF5 in this MAT-file of version 7.3 cannot be read.");
        }
    }

    private MatValue.Fields read(Group root, Notes notes) {
        if (root.getChildren().get(MEMBERS_OF_CELLS) instanceof Group members) {
            members.getChildren().values().stream()
                    .filter(member -> !member.isLink())
                    .forEach(member -> membersByAddress.put(member.getAddress(), member));
        }
        MatValue.Fields variables = fields(root);
        MatParser.noteUnread(
                root.getChildren().values().stream()
                        .filter(node -> variables.byName().get(node.getName()) instanceof MatValue.Unread
                                && !node.isLink()
                                && !has(node, "MATLAB_empty"))
                        .map(Node::getName)
                        .toList(),
                notes);
        return variables;
    }

    private MatValue.Fields fields(Group group) {
        Map<String, MatValue> byName = new TreeMap<>();
        group.getChildren().values().stream()
                .filter(node -> !node.getName().startsWith("#"))
                .forEach(node -> byName.put(node.getName(), value(node)));
        return new MatValue.Fields(byName);
    }

    /** Links are never followed, since they can lead to other files. */
    private MatValue value(Node node) {
        if (node.isLink() || has(node, "MATLAB_empty") || has(node, "MATLAB_sparse")) {
            return MatValue.NOTHING;
        }
        if (!open.add(node.getAddress()) || open.size() > MatParser.DEEPEST) {
            throw MatElement.damaged("An array holds itself, or is nested too deeply.");
        }
        // Even an array without values counts, so that no file can ask for them without end.
        unpacked += 1024;
        MatParser.requireUnpackable(unpacked);
        MatValue value = node instanceof Group group ? fields(group) : array((Dataset) node);
        open.remove(node.getAddress());
        return value;
    }

    private MatValue array(Dataset array) {
        Attribute stated = array.getAttributes().get("MATLAB_class");
        String kind = stated == null ? "" : String.valueOf(stated.getData());
        int[] sizes = array.getDimensions();
        double count = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
        boolean known = kind.equals("cell")
                || sizes.length <= 2
                        && (kind.equals("char") || NUMERIC.matcher(kind).matches());
        if (!known || sizes.length == 0 || count < 1 || array.isCompound()) {
            return MatValue.NOTHING;
        }
        unpacked += Double.BYTES * count;
        MatParser.requireUnpackable(unpacked);
        int rows = sizes[sizes.length - 1];
        Limits.values(1 + (long) count / 1024, 1024);
        Object flat = array.getDataFlat();
        if (kind.equals("cell")) {
            return new MatValue.Cells(
                    rows,
                    Arrays.stream((long[]) flat)
                            .mapToObj(address -> Optional.ofNullable(membersByAddress.get(address))
                                    .map(this::value)
                                    .orElseThrow(() -> MatElement.damaged("A member of a cell array is missing.")))
                            .toList());
        }
        double[] numbers = flat instanceof double[] doubles
                ? doubles
                : IntStream.range(0, (int) count)
                        .mapToDouble(i -> ((Number) Array.get(flat, i)).doubleValue())
                        .toArray();
        if (kind.equals("char")) {
            return MatParser.characters(
                    Arrays.stream(numbers)
                            .collect(
                                    StringBuilder::new, (text, code) -> text.append((char) code), StringBuilder::append)
                            .toString(),
                    rows,
                    numbers.length);
        }
        return new MatValue.Numeric(rows, numbers.length / rows, numbers);
    }

    private static boolean has(Node node, String attribute) {
        return node.getAttributes().containsKey(attribute);
    }
}
