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
import org.momip.language.ide.internal.Surroundings;
import org.momip.language.internal.scoping.Linker;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Declaration;
import org.momip.model.Reference;
import org.momip.model.Symbol;

class WalkTest {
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

    /** The services resolve names on tokens, so the linker is an independent judge. */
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
            ParsedModel parsed = ModelParser.standalone().parse(text, Cancellation.never());
            if (!parsed.errors().faults().isEmpty()) {
                continue;
            }
            Linker.link(parsed.model().getStatements());
            Names names = new EditedText(Path.of("test.momip"), text, Surroundings::saved)
                    .setting()
                    .names();
            Linker.forEach(parsed.model(), Reference.class, reference -> {
                Optional<Integer> expected =
                        Optional.ofNullable(reference.getTarget()).map(WalkTest::nameOffset);
                assertEquals(
                        expected,
                        names.symbolAt(reference.getOffset())
                                .map(symbol -> symbol.span().offset()),
                        text);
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
