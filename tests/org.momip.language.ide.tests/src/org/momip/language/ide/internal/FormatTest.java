package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatTest {
    static String format(String text) {
        return Edit.apply(text, Caret.analyse(text).format());
    }

    private static void assertFormat(String before, String after) {
        assertEquals(after, format(before));
        assertEquals(after, format(after));
    }

    @Test
    void spacesTokensAndSeparatesStatements() {
        assertFormat(
                "  var  x{ 1 .. n-1 }>=- 1,<=1 ;minimize f :sum{i in S:! (i=2)}x [i+1] ^ - 2+2*exp (z)-y;",
                "var x {1..n-1} >= -1, <= 1;\nminimize f: sum {i in S: !(i = 2)} x[i+1]^-2 + 2*exp(z) - y;\n");
    }

    @Test
    void keepsLineBreaksLineEndsAndComments() {
        assertFormat(
                "\r\nset S:={# first\r\n1,   # one\r\n  2 \r\n };\r\n\r\n\r\n\r\n/* a */c:1\r\n<=2;",
                "set S := { # first\r\n    1,   # one\r\n    2\r\n};\r\n\r\n/* a */ c: 1\r\n    <= 2;\r\n");
    }

    @Test
    void leavesBrokenStatementsAlone() {
        assertFormat("var  x;\nc :x+ *  2;\nsolve  ;\nvar  y;", "var x;\nc :x+ *  2;\nsolve  ;\nvar y;\n");
        assertFormat("var  x\nvar  y;\n", "var  x\nvar y;\n");
    }

    @Test
    void doesNotJoinPoints() {
        assertFormat("set S := 1.  ..  .5;", "set S := 1. .. .5;\n");
    }

    @Test
    void leavesTheExamplesAsTheyAre() throws IOException {
        for (Path example : Caret.examples()) {
            assertEquals(
                    List.of(), Caret.analyse(example, Files.readString(example)).format(), example::toString);
        }
    }

    @Test
    void leavesDataTablesAndCommandsAlone() {
        String kept = """
        table t  IN "CSV" "a.csv": S<-[k],p~q ;
        include  ../a-b.mod
        for {i in S}{ printf "%d",i ; }
        data;
        param p:=  a-b -1  +2 1e+1;
        set S:=(1,*)  2 ;
        end;
          x  :=1
        """;
        assertFormat("param  p{S};\n" + kept, "param p {S};\n" + kept);
    }

    @Test
    void spacesSetExpressions() {
        assertFormat(
                "set T within(S cross S):=setof{(i,j)in A:forall{k in S}-k<-1}(j,-i)union{(1,2)};",
                "set T within (S cross S) := setof {(i, j) in A: forall {k in S} -k < -1} (j, -i) union {(1, 2)};\n");
    }

    @Test
    void spacesAPiecewiseTermAndASuffix() {
        assertFormat(
                "minimize f:<< 1 ;- 2,{i in S}i >>x  suffix a 1;", "minimize f: <<1; -2, {i in S} i>> x suffix a 1;\n");
    }
}
