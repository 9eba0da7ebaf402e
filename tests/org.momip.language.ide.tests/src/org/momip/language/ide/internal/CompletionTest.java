package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final String HEAD = "set S := 1..3; param p := 1; var x {S} >= 0, <= 1; ";

    private static List<Proposal> proposals(String marked) {
        Caret caret = Caret.in(marked);
        return Caret.scan(caret.text()).proposals(caret.offset());
    }

    private static String labels(String marked, NameKind... kinds) {
        return proposals(marked).stream()
                .filter(proposal -> List.of(kinds).contains(proposal.kind()))
                .map(Proposal::label)
                .collect(Collectors.joining(" "));
    }

    private static String accept(String marked, String label) {
        Proposal chosen = proposals(marked).stream()
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow();
        return Caret.insert(Caret.in(marked).text(), chosen.replaced(), chosen.snippet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize f: §; var later;                             | x p
            minimize f: sum {i in S} §                            | i x p
            minimize f: sum {i in S} x[i] * §                     | i x p
            minimize f: sum {i in S} x[i] + §                     | x p
            minimize f: sum {i in S} (x[i] + §                    | i x p
            minimize f: sum {i in S} x[§];                        | i p
            minimize f: sum {i in §                               | S p
            minimize f: sum {i in S, j in §                       | S i p
            minimize f: sum {i in S: §                            | i p
            minimize f: sum {i in S} if i > 1 then 1 + §          | i x p
            minimize f: if p > 1 then sum {i in S} x[i] else §    | x p
            c {j in S}: 3 3 <= §                                  | j x p
            var y {j in S} >= §                                   | j p
            var y = §                                             | x p
            param q := §                                          | p
            var §                                                 | ''
            c {(i,j) in S, (j,k) in S}: §                         | k j i x p
            param q := if forall {i in S} i > 1 and §             | i p
            param q := if exists {i in S} i > 1 or §              | p
            set T := setof {i in S} i union §                     | S p
            param q := card(§                                     | S p
            minimize f: if §                                      | x p
            check {i in S}: §                                     | i p
            fix {i in S} §                                        | x
            fix {i in S} x[§                                      | i p
            for {i in S} { display 1; display §                   | i x p
            table t IN "a": §                                     | S
            table t IN "a": [k], §                                | p
            table t IN "a": [k], p[§                              | k p
            param q; set T; data; param §                         | q
            param q; set T; data; set §                           | T
            param q; set T; data; param : §                       | q T
            param q; set T; data; param : T : q := §              | ''
            """)
    void offersTheNamesInScope(String statement, String expected) {
        assertEquals(
                expected,
                labels(HEAD + statement, NameKind.SET, NameKind.PARAMETER, NameKind.VARIABLE, NameKind.INDEX));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# s§", "/* § */", "/* s§", "set T := {'s§'};", "set T := {'s§", "param q := 1§"})
    void offersNothingInCommentsStringsAndNumbers(String text) {
        assertEquals(List.of(), proposals(HEAD + text));
    }

    @Test
    void offersKeywordsWhereTheyFit() {
        assertEquals("minimize maximize", labels("# above\nm§", NameKind.KEYWORD));
        assertEquals("to", labels("subject §", NameKind.KEYWORD));
        assertEquals("integer binary in", labels("var x {1..3} §", NameKind.KEYWORD));
        assertEquals("default", labels("param n integer, de§", NameKind.KEYWORD));
        assertEquals("param set", labels("data; §", NameKind.KEYWORD));
        assertEquals("default dimen", labels("set S d§", NameKind.KEYWORD));
        assertEquals("symdiff", labels("set S := {1} s§", NameKind.KEYWORD));
        assertEquals("then", labels("param n := if 1 < 2 t§", NameKind.KEYWORD));
        assertEquals("sqrt sin sinh substr", labels("param n := s§", NameKind.FUNCTION));
    }

    @Test
    void completesANameThatIsSpeltLikeAKeyword() {
        assertEquals("param sum := 1; param q := sum;", accept("param sum := 1; param q := SU§;", "sum"));
    }

    @Test
    void templatesHavePlaceholders() {
        assertEquals("var «name» integer >= «LOWER», <= «UPPER»;", accept("va§", "var - integer"));
        assertEquals("c {i in 1..2}: sum {«j» in «SET»} «TERM»", accept("c {i in 1..2}: su§", "sum - over a set"));
        assertEquals("var «name» in {«VALUES»};", accept("va§", "var - from a catalogue"));
        assertEquals(
                "table «name» IN \"CSV\" \"«FILE».csv\": «SET» <- [«KEY»], «PARAMETER»;",
                accept("ta§", "table - from a CSV file"));
        assertEquals("c: exp()", accept("c: e§", "exp"));
        assertEquals("c: exp(1)", accept("c: e§(1)", "exp"));
    }
}
