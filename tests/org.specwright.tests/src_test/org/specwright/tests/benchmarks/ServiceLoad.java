package org.specwright.tests.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;

/**
 * Predicts one spectrum again and again, in this process and through a running service, and prints the rate and the
 * 99th percentile in seconds of each. Arguments: the model file, a file of spectra, the port, the model's name, and the
 * number of requests.
 */
public final class ServiceLoad {
    private static final int WARMING = 20_000;

    private ServiceLoad() {}

    public static void main(String[] arguments) throws Exception {
        Analyser model = ModelFile.readAnalyser(Path.of(arguments[0]));
        Spectra one =
                DataFiles.read(Path.of(arguments[1]), Notes.NONE).spectra().select(new int[] {0});
        int count = Integer.parseInt(arguments[4]);
        Callable<String> inProcess = () -> model.table()
                .columns()
                .get(1)
                .text(model.analyse(one, Notes.NONE, Progress.NONE).get(0));
        String wanted = inProcess.call();
        time("process", count, inProcess);
        String body = "{\"spectra\":[" + Arrays.toString(one.values().row(0)) + "]}";
        byte[] request = ("POST /v1/models/" + arguments[3]
                        + "/predict HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                        + body.length() + "\r\n\r\n" + body)
                .getBytes(StandardCharsets.UTF_8);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2]))) {
            socket.setTcpNoDelay(true);
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            time("service", count, () -> {
                socket.getOutputStream().write(request);
                String answer = body(in);
                if (!answer.contains(wanted.substring(0, 10))) {
                    throw new IllegalStateException(answer);
                }
                return answer;
            });
        }
    }

    private static String body(BufferedReader in) throws IOException {
        int length = 0;
        for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
            length = line.startsWith("Content-Length: ") ? Integer.parseInt(line.split(" ")[1]) : length;
        }
        StringBuilder body = new StringBuilder();
        while (body.length() < length) {
            body.append((char) in.read());
        }
        return body.toString();
    }

    private static void time(String name, int count, Callable<String> job) throws Exception {
        double[] seconds = new double[count];
        for (int i = -WARMING; i < count; i++) {
            long start = System.nanoTime();
            Objects.requireNonNull(job.call());
            seconds[Math.max(0, i)] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        Stopwatch.print(name, count / Arrays.stream(seconds).sum(), seconds[(int) (count * 0.99)]);
    }
}
