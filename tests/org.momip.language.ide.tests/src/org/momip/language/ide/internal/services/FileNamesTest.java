package org.momip.language.ide.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.LoadInputs;
import org.momip.model.Declaration;
import org.momip.model.Reference;
import org.momip.model.Symbol;

class FileNamesTest {
    private static final Pattern HOLE = Pattern.compile("[@%?$]");
    private static final Map<String, List<String>> FORMS = Map.of(
            "@",
                    List.of(
                            "@ + @",
                            "@ * @",
                            "- @",
                            "@ ^ @",
                            "@ less @",
                            "(@ & @)",
                            "(@)",
                            "max(@, @)",
                            "i[@]",
                            "card(%)",
                            "sum {$ in %} @",
                            "sum {($, k) in %} @",
                            "prod {$ in %, k in 1..@: ?} @",
                            "if ? then @",
                            "if ? then @ else @"),
            "%",
                    List.of(
                            "% union %",
                            "% inter %",
                            "% cross %",
                            "% diff %",
                            "(@..@ by @)",
                            "{@, @}",
                            "{(@, @)}",
                            "{$ in %: ?}",
                            "setof {($, k) in %} @ & @",
                            "union {(l, 1 + @, $) in %} %",
                            "inter {k in %, (k, $) in %} %",
                            "if ? then % else %",
                            "union {($) in %} (%)"),
            "?",
                    List.of(
                            "@ < @",
                            "@ in %",
                            "(@, @) not in %",
                            "% within %",
                            "? and ?",
                            "? or ?",
                            "not ?",
                            "exists {$ in %} ?",
                            "forall {(k, l) in %: ?} ?"));

    /** Also in a skipped command, a formula's names mean what they mean in a model. */
    @Test
    void resolvesUnreadFormulasAsTheLinkerDoes() {
        Random random = new Random(2);
        int compared = 0;
        for (int run = 0; run < 1000; run++) {
            String formula = fill("{j in %} (@) + @;", random, 5);
            String sound = "param i := 1; check    " + formula;
            if (ModelParser.standalone()
                    .parse(sound, false, Cancellation.never())
                    .errors()
                    .faults()
                    .isEmpty()) {
                assertEquals(highlights(sound), highlights(sound.replace("check    ", "display  ")), formula);
                assertEquals(highlights(sound), highlights(sound.replace("check    ", "solve;let")), formula);
                compared++;
            }
        }
        assertTrue(compared > 600, "only " + compared + " models were sound");
    }

    private static List<String> highlights(String text) {
        PairedFiles files = link(text);
        return files.focus.names().mentions().stream()
                .map(mention -> mention.highlight() + " " + mention.symbol().map(files::nameSpan) + mention.guessed())
                .toList();
    }

    private static PairedFiles link(String text) {
        Path file = Path.of("test.momip");
        return new PairedFiles(
                file, WorkspaceSnapshot.saved().with(file, text), Optional.empty(), Cancellation.never());
    }

    /** The loader's own path is the judge of the editor's. */
    @Test
    void resolvesNamesAsTheLinkerDoes() {
        Random random = new Random(1);
        int compared = 0;
        List<String> statements = List.of(
                "c {j in 1..i}: @ <= @;",
                "set T {(i,j) in %} within % := %;",
                "check {(j,k) in %}: ?;",
                "check ?;",
                "let {j in %} i[@] := @;",
                "table t IN (@): [j ~ a, k], i[@, k] ~ (@), {l in %} <i[l, j] ~ (@)>, i[@];");
        for (int run = 0; run < 3000; run++) {
            String text = "param i := 1; " + fill(statements.get(run % statements.size()), random, 5);
            ParsedModel parsed = ModelParser.standalone().parse(text, false, Cancellation.never());
            if (!parsed.errors().faults().isEmpty()) {
                continue;
            }
            LinkedModel.of("test.momip", parsed, LoadInputs.NONE, null);
            FileNames names = link(text).focus.names();
            Elements.forEach(parsed.model(), Reference.class, reference -> {
                Optional<Integer> expected =
                        Optional.ofNullable(reference.getTarget()).map(FileNamesTest::nameOffset);
                assertEquals(expected, names.symbolAt(reference.getOffset()).map(FileNamesTest::nameOffset), text);
            });
            compared++;
        }
        assertTrue(compared > 2000, "only " + compared + " models were sound");
    }

    private static int nameOffset(Symbol symbol) {
        return symbol instanceof Declaration declaration ? declaration.getNameOffset() : symbol.getOffset();
    }

    /** Fills each hole: "@" with a number, "%" with a set, "?" with a condition and "$" with an index. */
    private static String fill(String form, Random random, int depth) {
        return HOLE.matcher(form).replaceAll(hole -> {
            List<String> forms = FORMS.get(hole.group());
            if (forms == null || depth == 0) {
                return List.of("i", "j", "k", "l").get(random.nextInt(forms == null ? 2 : 4));
            }
            return fill(forms.get(random.nextInt(forms.size())), random, random.nextInt(depth));
        });
    }
}
