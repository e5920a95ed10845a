package org.specwright.export.onnx.internal;

import ai.onnx.proto.OnnxMl;
import java.io.IOException;
import java.io.OutputStream;
import org.specwright.core.Notes;
import org.specwright.export.spi.Exporter;
import org.specwright.export.spi.WrittenModel;

/** A model with its steps and outlier distances as an ONNX file. */
public final class OnnxExporter implements Exporter {
    /** Old enough for every runtime in use, and the first in which all of our operators take doubles. */
    private static final int OPERATOR_SET = 13;

    private static final int FILE_VERSION = 7;

    @Override
    public void write(WrittenModel model, OutputStream out, Notes notes) throws IOException {
        OnnxMl.ModelProto.Builder file = OnnxMl.ModelProto.newBuilder()
                .setIrVersion(FILE_VERSION)
                .setProducerName("Specwright")
                .addOpsetImport(
                        OnnxMl.OperatorSetIdProto.newBuilder().setDomain("").setVersion(OPERATOR_SET))
                .setDocString(
                        "Takes untreated spectra on the model's axis. NaN means no result. An output that ends in _outlier is 0 for a usual spectrum, 1 beyond a limit, and 2 where the result means nothing.")
                .setGraph(OnnxGraph.of(model.axis().size(), model.outputs()));
        model.facts()
                .forEach((key, value) -> file.addMetadataProps(
                        OnnxMl.StringStringEntryProto.newBuilder().setKey(key).setValue(value)));
        file.build().writeTo(out);
        notes.add("The file takes spectra on the model's axis (" + model.axis()
                + "). It does not resample, fill gaps, give intervals or check the limits of a result.");
    }
}
