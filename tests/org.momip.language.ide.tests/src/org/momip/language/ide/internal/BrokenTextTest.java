package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.momip.language.Diagnostic;
import org.momip.language.ModelLoader;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** Every service on text as it is while someone types. */
class BrokenTextTest {
    private static final Pattern IN_COMMENT = Pattern.compile("[^'\"]*#.+");

    private static final String NEW_SYNTAX = """
        set N ordered; set A within N cross N; param c {A} default 1; param s symbolic;
        set B := setof {(i,j) in A: exists {(j,k) in A} k != i} i & 'x' diff union {n in N} {n};
        check {(i,j) in A}: forall {k in N} c[i,j] less 1 >= 0;
        table t IN "CSV" "none.csv": N <- [n ~ k], {m in N} <c[n,m] ~ (m)>, s OUT;
        var x {N} in {1, 2.5}; s.t. r: x[first(N)], <= 2; minimize f: x[1];
        var u integer in 1..2 suffix a 1; s.t. w: <<1; {n in N} c[n,u]>> (u, 1) <= 1;
        include none.mod
        let s := 'a'; fix {n in N} x[n] := 1; drop r; read table t;
        data; set A := (1,*) 2; param : N : c := a-b 1 .; param c (tr) : 1 := 2 3;
        solve; for {n in N} { if n then display x[n].lb; else printf "%d", n; } end; rest
        """;

    @Test
    void everyPrefixOfEveryExample() throws IOException {
        for (Path example : Caret.examples()) {
            everyPrefix(example, Files.readString(example));
        }
    }

    @Test
    void everyPrefixOfTuplesTablesCommandsAndData() {
        everyPrefix(Caret.NO_FILE, NEW_SYNTAX);
    }

    private static void everyPrefix(Path file, String text) {
        for (int length = 0; length <= text.length(); length++) {
            String prefix = text.substring(0, length);
            if (IN_COMMENT
                    .matcher(prefix.substring(prefix.lastIndexOf('\n') + 1))
                    .matches()) {
                // The parser would get the same tokens as for the prefix before.
                ModelText scanned = ModelText.of(file, prefix, WorkspaceSnapshot::saved);
                assertEquals(List.of(), scanned.proposals(length), prefix);
                assertOrdered(scanned.folds().stream().map(Fold::span).toList(), prefix);
            } else {
                exercise(file, prefix, length);
            }
        }
    }

    @Test
    void examplesWithRandomDamage() throws IOException {
        Random random = new Random(2);
        for (Path example : Caret.examples()) {
            damage(example, Files.readString(example).replaceAll("#.*", ""), 60, random);
        }
        damage(Caret.NO_FILE, NEW_SYNTAX, 600, random);
    }

    private static void damage(Path file, String code, int runs, Random random) {
        List<String> pieces = List.of(
                "", ";", "{", "}", "(", ")", "[", "]", ",", ":", "'", "/*", "#", "\r", "\n", " in ", " if ", " var ",
                "−", "\u00a0", "𝑥", "..", "=", " sum ", "s.t.", " ", "~", "<-", " data;", " for ");
        for (int run = 0; run < runs; run++) {
            int start = random.nextInt(code.length());
            int end = Math.min(code.length(), start + random.nextInt(4));
            exercise(
                    file,
                    code.substring(0, start) + pieces.get(random.nextInt(pieces.size())) + code.substring(end),
                    start);
        }
    }

    private static void exercise(Path file, String text, int caret) {
        ModelAnalysis analysis = Caret.analyse(file, text);
        // The loader takes as long again, so it judges only a sample.
        analysis.inputs()
                .pairing()
                .filter(pairing -> caret % 10 == 0)
                .ifPresent(pairing -> assertEquals(
                        new ModelLoader()
                                        .withData(pairing.data())
                                        .withTexts(Map.of(file, text))
                                        .load(pairing.model())
                                        .diagnostics()
                                        .stream()
                                        .filter(diagnostic ->
                                                diagnostic.place().file().equals(file.toString()))
                                        .toList(),
                        analysis.diagnostics(),
                        text));
        for (Finding finding : analysis.findings()) {
            assertTrue(
                    !finding.file().equals(file)
                            || finding.place().offset() + finding.place().length() <= text.length(),
                    text);
        }
        for (Proposal proposal : analysis.source().proposals(caret)) {
            assertEquals(caret, proposal.replaced().end(), text);
        }
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            analysis.quickFixes(diagnostic)
                    .forEach(fix -> assertTrue(fix.replaced().end() <= text.length(), text));
        }
        assertOrdered(analysis.highlights().stream().map(Highlight::span).toList(), text);
        assertOrdered(analysis.outline().stream().map(OutlineItem::span).toList(), text);
        assertOrdered(analysis.source().folds().stream().map(Fold::span).toList(), text);
        assertEquals(
                analysis.declaration(caret).isPresent(), analysis.hover(caret).isPresent(), text);
        for (FileChange change : analysis.rename(caret, "fresh_name")) {
            long renamed = change.edits().stream()
                    .filter(edit -> edit.span().length() > 0)
                    .count();
            assertTrue(
                    !change.file().equals(file)
                            || renamed == analysis.occurrences(caret).size(),
                    text);
        }

        List<Edit> layout = analysis.format();
        if (!layout.isEmpty()) {
            String formatted = Edit.apply(text, layout);
            assertEquals(words(file, text), words(file, formatted), text);
            assertEquals(List.of(), Caret.analyse(file, formatted).format(), text);
        }
    }

    private static void assertOrdered(List<Span> spans, String text) {
        int end = 0;
        for (Span span : spans) {
            assertTrue(end <= span.offset() && span.end() <= text.length(), text);
            end = span.end();
        }
    }

    private static List<String> words(Path file, String text) {
        return ModelText.of(file, text, WorkspaceSnapshot::saved).tokens().stream()
                .map(token -> token.type() + token.span().in(text))
                .toList();
    }
}
