package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages sound files at random. For a longer hunt, set the system property {@code momip.mutations}. */
class FuzzTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("momip.root"), "examples");

    /** What the examples leave out. */
    private static final Map<Path, String> NETWORK = Map.of(
            EXAMPLES.resolve("network.mod"), """
            set N ordered; set E within N cross N; set OUT {i in N} := setof {(i,j) in E} j; set T dimen 3;
            param cap {E} > 0, default 5; param depot symbolic in N default first(N); param d {N, N} default 0;
            param far {k in 0..2} := if k = 0 then card(E) else far[k-1] less 1; param scale default 1;
            table t IN "amplcsv" "network.csv": [i ~ from], {j in N} <d[i,j] ~ (j)>; read table t;
            check {i in N}: exists {j in N} (i,j) in E or forall {j in OUT[i]} j != depot;
            var x {(i,j) in E} >= 0, <= cap[i,j] := 1; var size in {1, 2.5} union 4..5;
            var y {k in 1..2} = size + if k > 1 then y[k-1];
            minimize f: sum {(i,j) in E} d[i,j] * x[i,j] + y[2]; maximize g {i in N: ord(i) < 2}: x[i, next(i)];
            flow {i in N diff {depot}}: sum {(j,i) in E} x[j,i], >= sum {j in union {k in {i}} OUT[k]} x[i,j];
            var k in 0..2 suffix priority 1; tariff: <<{i in 1..2} i; 1, 3, far[0]>> (size, 1) <= far[k];
                    data network.dat;
            let scale := far[2] * card(T); let x['a','b'] := 2;
            fix {(depot,j) in E} x[depot,j] := scale; drop flow['c'];
            option solver 'a'; solve; param total := f; for {i in N} { if i = 'a' then printf "%s", i & 1; }
            end;
            """,
            EXAMPLES.resolve("network.dat"), """
            set N := a b 'c'; set E : b c := a + + b - +; set T := (1,*,*) 2 3 (4,5,6);
            param cap default 9 := [a,*] b 7 [*,*] (tr) : b := c 8; param : d := a a .; param depot := a;
            """,
            EXAMPLES.resolve("network.csv"), "Distances;;;\r\nfrom;a;b;c\r\na;;1,5;\"2\"\r\nb;1.000,5;;3\r\n");

    private static final List<String> ODD_PIECES = List.of(
            "1e999",
            "1e9",
            "-1",
            "0",
            "Infinity",
            "\u2212",
            "\0",
            "\"",
            "'",
            "\\\n",
            "\r",
            "\t",
            "/*",
            "{}",
            "..",
            "model;",
            "data;",
            "end;",
            "include",
            "repeat",
            "reset;",
            "(tr)",
            "1,234",
            "\uD83D\uDE00",
            "RECNO",
            "OUT",
            "Uniform01()");

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return Stream.concat(
                            files.filter(file -> file.toString().matches(".*\\.(momip|mod)"))
                                    .sorted(),
                            Stream.of(EXAMPLES.resolve("network.mod")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aDamagedFileGivesADiagnosticOrAProblem(Path model) throws IOException {
        Map<Path, String> sound = filesOf(model);
        assertFalse(
                load(model, sound).hasErrors(),
                () -> load(model, sound).diagnostics().toString());
        List<Path> files = List.copyOf(sound.keySet());
        List<String> pieces = new ArrayList<>(ODD_PIECES);
        new TreeMap<>(NETWORK)
                .values()
                .forEach(text -> pieces.addAll(pieces(text).stream().distinct().toList()));
        Random random = new Random(model.getFileName().toString().hashCode());
        int rounds = Integer.getInteger("momip.mutations", 100) * files.size() * files.size();
        for (int round = 0; round < rounds; round++) {
            Map<Path, String> damaged = new TreeMap<>(sound);
            damaged.compute(files.get(random.nextInt(files.size())), (file, text) -> mutate(text, pieces, random));
            assertAnswered(model, damaged);
        }
    }

    @Test
    void everyPrefixOfEveryKindOfFileIsAnswered() {
        NETWORK.forEach((file, text) -> {
            for (int end = 0; end < text.length(); end++) {
                Map<Path, String> cut = new TreeMap<>(NETWORK);
                cut.put(file, text.substring(0, end));
                assertAnswered(EXAMPLES.resolve("network.mod"), cut);
            }
        });
    }

    /** The model, and the data file and the table that are named like it. */
    private static Map<Path, String> filesOf(Path model) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        for (Path file : List.of(model, withExtension(model, "dat"), withExtension(model, "csv"))) {
            if (NETWORK.containsKey(file)) {
                files.put(file, NETWORK.get(file));
            } else if (Files.exists(file)
                    && (!file.toString().endsWith(".csv")
                            || files.get(model).contains(file.getFileName().toString()))) {
                // Damage to a comment would test nothing.
                files.put(file, Files.readString(file).replaceAll(" *#.*", ""));
            }
        }
        return files;
    }

    private static Path withExtension(Path file, String extension) {
        return Path.of(file.toString().replaceFirst("\\w+$", extension));
    }

    private static List<String> pieces(String text) {
        return Pattern.compile("\\w+ *|[:<>]=? *|\\S *|\\s+")
                .matcher(text)
                .results()
                .map(found -> found.group())
                .toList();
    }

    private static String mutate(String text, List<String> pieces, Random random) {
        List<String> mutant = new ArrayList<>(pieces(text));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(mutant.size());
            int other = random.nextInt(mutant.size());
            String piece = pieces.get(random.nextInt(pieces.size())) + " ";
            switch (random.nextInt(6)) {
                case 0 -> mutant.remove(at);
                case 1 -> mutant.add(at, piece);
                case 2 -> mutant.set(at, piece);
                case 3 -> mutant.set(at, mutant.get(other));
                case 4 ->
                    mutant.subList(at, Math.min(at + 1 + random.nextInt(6), mutant.size()))
                            .clear();
                default -> mutant.addAll(at, List.copyOf(mutant.subList(other, Math.min(other + 12, mutant.size()))));
            }
        }
        return String.join("", mutant);
    }

    private static LoadResult load(Path model, Map<Path, String> files) {
        List<Path> data = Stream.of(withExtension(model, "dat"))
                .filter(file -> files.containsKey(file) && !NETWORK.containsKey(file))
                .toList();
        return new ModelLoader().withTexts(files).withData(data).load(model);
    }

    private static void assertAnswered(Path model, Map<Path, String> files) {
        LoadResult result = assertDoesNotThrow(() -> load(model, files), files::toString);
        assertEquals(result.hasErrors(), result.diagnostics().stream().anyMatch(Diagnostic::isError), files::toString);
        for (Diagnostic diagnostic : result.diagnostics()) {
            SourcePlace place = diagnostic.place();
            int length = files.getOrDefault(Path.of(place.file()), "").length();
            assertTrue(
                    place.length() >= 0 && place.offset() + place.length() <= length,
                    () -> diagnostic + " in " + files);
            assertEquals(1, diagnostic.message().lines().count(), diagnostic::toString);
            assertFalse(diagnostic.message().contains("null"), () -> diagnostic + " in " + files);
        }
    }
}
