package org.specwright.export.onnx.internal;

import ai.onnx.proto.OnnxMl;
import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.linalg.Matrix;

/** Turns arithmetic into ONNX nodes. What was written twice, as for members that share their steps, is stored once. */
final class OnnxGraph {
    private static final String INPUT = "spectra";
    private static final int DOUBLE = OnnxMl.TensorProto.DataType.DOUBLE_VALUE;

    private final OnnxMl.GraphProto.Builder graph =
            OnnxMl.GraphProto.newBuilder().setName("model");
    private final Map<Values, String> names = new HashMap<>();
    private final Map<Object, String> stored = new HashMap<>();

    private OnnxGraph() {}

    static OnnxMl.GraphProto of(int points, Map<String, Values> outputs) {
        if (outputs.containsKey(INPUT)) {
            throw new InputException("A property cannot be named \"" + INPUT
                    + "\" in ONNX, where that is the input. Give it another name.");
        }
        OnnxGraph own = new OnnxGraph();
        own.graph.addInput(table(INPUT, points));
        Values.inOrder(outputs.values()).forEach(each -> own.names.put(each, own.add(each)));
        outputs.forEach((name, values) -> own.graph
                .addNode(OnnxMl.NodeProto.newBuilder()
                        .setOpType("Identity")
                        .addInput(own.names.get(values))
                        .addOutput(name))
                .addOutput(table(name, 1)));
        return own.graph.build();
    }

    private String add(Values values) {
        OnnxMl.NodeProto.Builder node = OnnxMl.NodeProto.newBuilder();
        values.inputs().forEach(input -> node.addInput(names.get(input)));
        return switch (values.operation()) {
            case SPECTRA -> INPUT;
            case CONSTANT -> doubles(values.numbers());
            case ADD -> add("Add", node);
            case SUBTRACT -> add("Sub", node);
            case MULTIPLY -> add("Mul", node);
            case DIVIDE -> add("Div", node);
            case POWER -> add("Pow", node);
            case LESSER -> add("Min", node);
            case GREATER -> add("Max", node);
            case ABOVE ->
                add(
                        "Cast",
                        OnnxMl.NodeProto.newBuilder()
                                .addInput(add("Greater", node))
                                .addAttribute(whole("to", DOUBLE)));
            case ROOT -> add("Sqrt", node);
            case EXPONENTIAL -> add("Exp", node);
            case LOGARITHM -> add("Log", node);
            case MAGNITUDE -> add("Abs", node);
            case SUM -> add("ReduceSum", node.addInput(indices(1)));
            case LEAST -> add("ReduceMin", node.addAttribute(alongRows()));
            case GREATEST -> add("ReduceMax", node.addAttribute(alongRows()));
            case SELECT ->
                add("Gather", node.addInput(indices(values.numbers().row(0))).addAttribute(whole("axis", 1)));
            case PRODUCT -> product(node.getInput(0), values.numbers());
        };
    }

    private String add(String operator, OnnxMl.NodeProto.Builder node) {
        return once(node.setOpType(operator).build(), name -> graph.addNode(node.addOutput(name)));
    }

    /** The two signs cancel. Without them, ONNX Runtime folds a factor on either side into the product, in single precision. */
    private String product(String input, Matrix weights) {
        return negated(add(
                "MatMul",
                OnnxMl.NodeProto.newBuilder().addInput(negated(input)).addInput(doubles(weights.transpose()))));
    }

    private String negated(String input) {
        return add("Neg", OnnxMl.NodeProto.newBuilder().addInput(input));
    }

    private String doubles(Matrix numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.backingArray().length)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers.backingArray());
        return tensor(OnnxMl.TensorProto.newBuilder()
                .setDataType(DOUBLE)
                .addDims(numbers.rows())
                .addDims(numbers.columns())
                .setRawData(ByteString.copyFrom(bytes)));
    }

    private String indices(double... columns) {
        OnnxMl.TensorProto.Builder tensor = OnnxMl.TensorProto.newBuilder()
                .setDataType(OnnxMl.TensorProto.DataType.INT64_VALUE)
                .addDims(columns.length);
        Arrays.stream(columns).forEach(column -> tensor.addInt64Data((long) column));
        return tensor(tensor);
    }

    private String tensor(OnnxMl.TensorProto.Builder tensor) {
        return once(tensor.build(), name -> graph.addInitializer(tensor.setName(name)));
    }

    private String once(Object content, Consumer<String> store) {
        String name = "specwright/" + stored.size();
        return stored.computeIfAbsent(content, key -> {
            store.accept(name);
            return name;
        });
    }

    private static OnnxMl.AttributeProto.Builder whole(String name, int value) {
        return OnnxMl.AttributeProto.newBuilder()
                .setName(name)
                .setType(OnnxMl.AttributeProto.AttributeType.INT)
                .setI(value);
    }

    private static OnnxMl.AttributeProto.Builder alongRows() {
        return OnnxMl.AttributeProto.newBuilder()
                .setName("axes")
                .setType(OnnxMl.AttributeProto.AttributeType.INTS)
                .addInts(1);
    }

    private static OnnxMl.ValueInfoProto table(String name, int columns) {
        OnnxMl.ValueInfoProto.Builder table = OnnxMl.ValueInfoProto.newBuilder().setName(name);
        table.getTypeBuilder()
                .getTensorTypeBuilder()
                .setElemType(DOUBLE)
                .getShapeBuilder()
                .addDim(OnnxMl.TensorShapeProto.Dimension.newBuilder().setDimParam("rows"))
                .addDim(OnnxMl.TensorShapeProto.Dimension.newBuilder().setDimValue(columns));
        return table.build();
    }
}
