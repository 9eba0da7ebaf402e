package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Problem;
import org.momip.core.Variable;

class NlBinaryTest {
    @TempDir
    Path folder;

    /** Minimizes x1 + x1^2 + 3 + 0.1*x1 from the start 0.5, with x1 from -1 to 2 and a suffix. */
    private static byte[] sample(char form, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(400).order(order);
        IntConsumer integer = value -> {
            if (form == 'h') {
                bytes.putLong(value);
            } else {
                bytes.putInt(value);
            }
        };
        IntConsumer operator = code -> {
            bytes.put((byte) 'o');
            if (form == 'b') {
                bytes.putInt(code);
            } else {
                bytes.putShort((short) code);
            }
        };
        Consumer<String> item = text -> {
            bytes.put((byte) text.charAt(0));
            text.chars().skip(1).forEach(digit -> integer.accept(digit - '0'));
        };
        bytes.put(Samples.lines(form + "3 1 1 0| 1 0 1| 0 1| 0 0| 0 1 0| 0 0 " + (order == ByteOrder.BIG_ENDIAN ? 2 : 1)
                        + " 1| 0 0 0 0 0| 0 1| 0 0| 0 0 0 0 0|")
                .getBytes(StandardCharsets.US_ASCII));
        item.accept("S41");
        bytes.putInt(6).put("sosref".getBytes(StandardCharsets.US_ASCII));
        integer.accept(0);
        bytes.putDouble(7);
        item.accept("O00");
        operator.accept(54);
        integer.accept(3);
        item.accept("v0");
        operator.accept(77);
        item.accept("v0");
        bytes.put((byte) 's').putShort((short) 3);
        item.accept("x1");
        integer.accept(0);
        bytes.putDouble(0.5);
        bytes.put((byte) 'b').put((byte) '0').putDouble(-1).putDouble(2);
        item.accept("k0");
        item.accept("G01");
        integer.accept(0);
        bytes.putDouble(0.1);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private ImportResult read(byte[] bytes) throws IOException {
        return ForeignFormat.NL.read(Files.write(folder.resolve("a.nl"), bytes));
    }

    @ParameterizedTest
    @ValueSource(chars = {'b', 'z', 'h'})
    void readsEachFormInBothByteOrders(char form) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            Problem problem = read(sample(form, order)).problem().orElseThrow();
            assertEquals(List.of(new Variable("x1", -1, 2, false)), problem.variables());
            assertEquals(List.of(9.2), Samples.objectives(problem, 2));
            assertEquals(Map.of(0, 0.5), problem.startValues());
        }
    }

    @Test
    void aCutFileIsRefusedAndADamagedOneAnswered() throws IOException {
        byte[] whole = sample('b', ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        for (int end = 0; end < whole.length; end++) {
            Samples.assertRefused(read(Arrays.copyOf(whole, end)), "[a-z-]+", "");
            for (int round = 0; round < 5; round++) {
                byte[] damaged = whole.clone();
                damaged[end] = (byte) random.nextInt(256);
                ImportResult imported = read(damaged);
                if (imported.problem().isEmpty()) {
                    Samples.assertRefused(imported, "[a-z-]+", "");
                }
            }
        }
    }
}
