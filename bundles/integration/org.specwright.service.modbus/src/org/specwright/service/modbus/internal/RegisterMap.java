package org.specwright.service.modbus.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.routine.Estimate;
import org.specwright.routine.Sample;
import org.specwright.service.Family;
import org.specwright.service.LiveValue;
import org.specwright.service.Offer;
import org.specwright.service.Quality;

/** Which register holds what. Control systems rely on it, so a register never changes its meaning. */
record RegisterMap(Offer offer, ModbusTcp.WordOrder order) {
    private static final int VERSION = 1;
    private static final float TEST_NUMBER = 1234.5f;
    private static final int BLOCK = 1000;
    private static final int BLOCKS = 65;
    private static final int FIRST_PROPERTY = 40;
    private static final int PROPERTY = 10;
    private static final int PROPERTIES = (BLOCK - FIRST_PROPERTY) / PROPERTY;
    private static final int TEXT = 10;

    private static final int LAST_UNIT = 247;

    /** By their bits. A flag that is not among them sets the highest. */
    private static final List<String> FLAGS = List.of(
            "t2",
            "q",
            "nnd",
            "warning-low",
            "warning-high",
            "action-low",
            "action-high",
            "filled",
            "unusable",
            "range-low",
            "range-high",
            "foreign",
            "input-range",
            "undefined");

    /** All of one answer are of one measurement. Absent if they are not within one block that is in use. */
    Optional<byte[]> read(int unit, int first, int count) {
        List<Family> families = offer.families();
        int block = first / BLOCK;
        if (block > families.size() || block >= BLOCKS || first % BLOCK + count > BLOCK) {
            return Optional.empty();
        }
        ByteBuffer registers = ByteBuffer.allocate(2 * BLOCK);
        if (block == 0) {
            registers.putShort((short) VERSION).putShort((short) offer.heartbeat());
            putFloat(registers, TEST_NUMBER)
                    .putShort((short) (!offer.isAlive() ? 3 : offer.troubles().isEmpty() ? 1 : 2));
        } else {
            // A client that does not go through a gateway sends 0 or 255.
            fill(
                    registers,
                    families.get(block - 1),
                    unit < 1 || unit > LAST_UNIT ? Sample.FIRST_CHANNEL : String.valueOf(unit));
        }
        return Optional.of(Arrays.copyOfRange(registers.array(), 2 * (first % BLOCK), 2 * (first % BLOCK + count)));
    }

    List<String> directory() {
        List<String> lines = new ArrayList<>();
        for (Family family : offer.families().stream()
                .filter(each -> each.newest().isPresent())
                .toList()) {
            int base = BLOCK * family.number();
            boolean mapped = family.number() < BLOCKS && family.placed();
            lines.add((mapped ? "register " + base : "no register") + ": " + family.name());
            for (int i = 0; mapped && i < family.properties().size(); i++) {
                lines.add((i < PROPERTIES ? "register " + (base + FIRST_PROPERTY + PROPERTY * i) : "no register") + ": "
                        + family.name() + ", " + family.properties().get(i));
            }
        }
        return lines;
    }

    private void fill(ByteBuffer registers, Family family, String channel) {
        List<LiveValue> values = offer.values(family, channel).stream()
                .map(value ->
                        family.placed() ? value : new LiveValue(Quality.FAULT, Optional.empty(), Optional.empty()))
                .toList();
        LiveValue answer = values.get(0);
        registers.putShort((short) answer.quality().ordinal());
        answer.line().ifPresent(line -> {
            registers.putShort((short) (1 + line.outcome().verdict().ordinal()));
            putWhole(registers, line.measurement());
            putWhole(registers, line.sample().time().getEpochSecond());
            registers.putShort((short) line.outcome().model().number());
            byte[] decision = line.outcome().decision().getBytes(StandardCharsets.UTF_8);
            registers.put(2 * TEXT, decision, 0, Math.min(decision.length, 2 * (FIRST_PROPERTY - TEXT)));
        });
        for (int i = 0; i < Math.min(PROPERTIES, values.size() - 1); i++) {
            LiveValue value = values.get(i + 1);
            registers.position(2 * (FIRST_PROPERTY + PROPERTY * i));
            putFloat(registers, value.number(Estimate::predicted))
                    .putShort((short) value.quality().ordinal())
                    .putShort(bits(value.flags()));
            putWhole(registers, value.counter());
            putFloat(registers, value.number(Estimate::lower));
            putFloat(registers, value.number(Estimate::upper));
        }
    }

    private static short bits(String flags) {
        return (short) Stream.of(flags.split(" "))
                .filter(flag -> !flag.isEmpty())
                .mapToInt(flag -> 1 << (FLAGS.contains(flag) ? FLAGS.indexOf(flag) : Short.SIZE - 1))
                .reduce(0, (one, other) -> one | other);
    }

    private ByteBuffer putFloat(ByteBuffer registers, double number) {
        return putWhole(registers, Float.floatToIntBits((float) number));
    }

    private ByteBuffer putWhole(ByteBuffer registers, long number) {
        return registers.putInt(
                Integer.rotateLeft((int) number, order == ModbusTcp.WordOrder.HIGH_FIRST ? 0 : Short.SIZE));
    }
}
