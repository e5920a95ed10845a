package org.specwright.instrument.serial.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.text.Numbers;

/** The protocol of a device that answers a text command with a line of numbers. */
public record TextSettings(
        @Setting(label = "Port", help = "Such as COM3 or /dev/ttyUSB0.")
        String port,

        @Setting(label = "Baud rate", initial = "115200", min = 50, max = 4000000)
        int baud,

        @Setting(label = "Command", help = "It asks for one spectrum. {ms} or {us} stands for the integration time.")
        String command,

        @Setting(
                label = "End of the command",
                choices = {"line feed", "carriage return", "both", "none"},
                initial = "lf")
        Ending ending,

        @Setting(label = "Points", min = 1, max = 20000, help = "How many numbers a reply holds.")
        int points,

        @Setting(
                label = "Wavelengths",
                unit = "nm",
                help =
                        "Either first..last for even steps, or the coefficients c0;c1;c2... of a polynomial in the point's index, from 0. Without them, only raw scans are possible.")
        String wavelengths,

        @Setting(label = "Values", initial = "counts") Values values,

        @Setting(
                label = "Full scale",
                whenEmpty = "unknown",
                min = 1,
                help = "The count at which the detector saturates.")
        OptionalDouble fullScale,

        @Setting(
                label = "Shortest integration",
                unit = "ms",
                initial = "1",
                min = 0.001,
                help = "For a command with {ms} or {us}.")
        double shortest,

        @Setting(label = "Longest integration", unit = "ms", initial = "10000", min = 0.001, max = 3600000)
        double longest,

        @Setting(label = "Start of a reply", help = "The text before the numbers, if there is any.")
        String prefix,

        @Setting(label = "Start of an error", initial = "ERR", help = "A line that starts so is the device's refusal.")
        String error,

        @Setting(label = "Decimal comma", initial = "false") boolean decimalComma,

        @Setting(
                label = "Checksum",
                initial = "none",
                help = "A reply ends in * and two hexadecimal digits, made of the bytes between its start and the *.")
        Checksum checksum,

        @Setting(label = "Serial number", help = "Each device has its own records, so give each its own.")
        String serial,

        @Setting(
                label = "Wait after opening",
                unit = "s",
                initial = "0",
                min = 0,
                max = 60,
                help = "For boards that restart when their port is opened.")
        double startup,

        @Setting(
                label = "Timeout",
                unit = "s",
                initial = "5",
                min = 0.05,
                max = 3600,
                help = "How long a reply may take beyond the integration time and its transfer.")
        double timeout) {
    /** What follows the command. */
    public enum Ending {
        LF("\n"),
        CR("\r"),
        CRLF("\r\n"),
        NONE("");

        private final String text;

        Ending(String text) {
            this.text = text;
        }
    }

    /** What the numbers measure. */
    public enum Values {
        COUNTS(Signal.COUNTS, 1),
        ABSORBANCE(Signal.ABSORBANCE, 1),
        REFLECTANCE(Signal.REFLECTANCE, 1),
        TRANSMITTANCE(Signal.TRANSMITTANCE, 1),
        PERCENT_REFLECTANCE(Signal.REFLECTANCE, 100),
        PERCENT_TRANSMITTANCE(Signal.TRANSMITTANCE, 100);

        final Signal signal;
        final double divisor;

        Values(Signal signal, double divisor) {
            this.signal = signal;
            this.divisor = divisor;
        }
    }

    /** How the bytes of a reply are folded into one. */
    public enum Checksum {
        NONE,
        XOR,
        SUM
    }

    public TextSettings {
        if (!command.matches("[ -~]+")) {
            throw new InputException("\"command\" must be the ASCII text that asks the device for a spectrum.");
        }
        if (shortest > longest) {
            throw new InputException("\"shortest\" must not be more than \"longest\".");
        }
    }

    boolean setsIntegration() {
        return command.contains("{ms}") || command.contains("{us}");
    }

    String command(double milliseconds) {
        return command.replace("{ms}", Numbers.exact(milliseconds))
                .replace("{us}", Long.toString(Math.round(milliseconds * 1000)));
    }

    byte[] request(double milliseconds) {
        return (command(milliseconds) + ending.text).getBytes(StandardCharsets.US_ASCII);
    }

    /** The position of each number of a reply, in the reply's order. */
    double[] positions() {
        if (wavelengths.isBlank()) {
            return IntStream.rangeClosed(1, points).asDoubleStream().toArray();
        }
        boolean even = wavelengths.contains("..");
        double[] given = Arrays.stream(wavelengths.split(even ? "\\.\\." : ";", -1))
                .mapToDouble(Numbers::parseTyped)
                .toArray();
        double[] positions = IntStream.range(0, points)
                .mapToDouble(i ->
                        even ? given[0] + (given[1] - given[0]) * i / Math.max(1, points - 1) : polynomial(given, i))
                .toArray();
        double direction = Math.signum(positions[points - 1] - positions[0]);
        boolean steady = IntStream.range(0, points)
                .allMatch(i -> positions[i] > 0 && (i == 0 || direction * (positions[i] - positions[i - 1]) > 0));
        if (!steady || even && given.length != 2) {
            throw new InputException("\"wavelengths\" must be like 900..1700 or like 900;3.2;-0.001, and give positive"
                    + " wavelengths that only rise or only fall. \"" + wavelengths + "\" does not.");
        }
        return positions;
    }

    private static double polynomial(double[] coefficients, int index) {
        return IntStream.range(0, coefficients.length)
                .mapToDouble(power -> coefficients[power] * Math.pow(index, power))
                .sum();
    }
}
