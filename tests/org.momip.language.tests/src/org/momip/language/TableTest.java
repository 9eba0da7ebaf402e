package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.language.Models.assertFault;
import static org.momip.language.Models.errors;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Variable;

class TableTest {
    private static final String DECLARATIONS = "set ITEMS; param weight {ITEMS} >= 0; param price {ITEMS} default 7;\n";
    private static final String TABLE =
            "table items IN 'CSV' 'items.csv': ITEMS <- [name], weight, price ~ 'unit price';\n";
    private static final String USES =
            "var x {i in ITEMS} >= weight[i], <= price[i]; minimize f: sum {i in ITEMS} x[i];";
    private static final String CLEAN = "name,weight,unit price\nRöhre,1.125,1200.5\n=bolt,0.5,\n12,2,3\n";
    private static final List<Variable> EXPECTED = List.of(
            new Variable("x['Röhre']", 1.125, 1200.5, false),
            new Variable("x['=bolt']", 0.5, 7, false),
            new Variable("x[12]", 2, 3, false));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingAndTheLineEndsMakeNoDifference(String encoding) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Files.writeString(folder.resolve("items.csv"), CLEAN.replace("\n", lineEnd), Charset.forName(encoding));
            assertEquals(EXPECTED, variables(loadModel(DECLARATIONS + TABLE + USES)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFname,weight,unit price\nRöhre,1.125,1200.5\n=bolt,0.5,\n12,2,3",
                "name;weight;unit price\nRöhre;1,125;1200,5\n=bolt;0,5;\n12;2;3\n",
                "sep=;\nname;weight;unit price\nRöhre;1,125;1.200,50\n=bolt;5,0E-01\n12;2;3\n",
                "name;weight;unit price\nRöhre;1.125;1200.5\n=bolt;.5;.\n12;2;3\n",
                "name\tweight\tunit price\nRöhre\t1.125\t1,200.5\n=bolt\t0.5\t\n12\t2\t3\n",
                "name\tweight\tunit price\nRöhre\t1,125\t1\u202F200,5\n=bolt\t0,5\t\n12\t2\t3\n",
                "\"Parts\" by weight, 2 of 3,,\n\n Name ,WEIGHT,Unit\u00A0 Price\n,,\nRo\u0308hre , "
                        + "1.125,1200.5\n\n=bolt,0.5,,,\n12.0,2,3\n,,\n",
                "\"name\", \"weight\", \"unit price\"\n\"Röhre\", \"1.125\", \"1,200.5\"\n"
                        + "\"=bolt\",\"0.5\",\"\"\n\"12\",\"2\",\"3\"\n",
                "note,unit price,name,weight\n\"1,5\nand \"\"more\"\"\",1200.5,Röhre,1.125\n"
                        + "2\" pipe,,=bolt,0.5\n,3,12,2\n"
            })
    void aFileAsPeopleSaveItEqualsTheCleanOne(String csv) throws IOException {
        assertEquals(EXPECTED, variables(loadWith(csv, DECLARATIONS + TABLE + USES)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load amplcsv.dll; table items IN 'amplcsv': ITEMS <- [name], weight, "
                        + "price ~ 'unit price'; read table items;",
                "table t 'amplcsv' 'items' 'sep=comma': ITEMS <-> [name], weight IN, x.lb OUT, "
                        + "price ~ 'unit price'; read table t;",
                "param file symbolic := 'items'; table t IN (file & '.csv'): ITEMS <- [i ~ name], "
                        + "weight[i], price[i] ~ ('unit ' & 'price'); read table t;",
                "table a 'keys' IN 'CSV' 'items.csv': ITEMS <- [name]; table b IN 'CSV' 'items.csv': "
                        + "[name], weight, price ~ 'unit price';"
            })
    void everySpellingReadsTheSameTable(String statements) throws IOException {
        assertEquals(EXPECTED, variables(loadWith(CLEAN, DECLARATIONS + statements + USES)));
    }

    @Test
    void aMatrixHasAColumnForEachMember() throws IOException {
        String model = "set S; param d {S, S}; table t IN 'CSV' 'items.csv': S <- [i ~ ''], {j in S} <d[i,j] ~ (j)>;"
                + " var x {i in S, j in S} >= 0, <= d[i,j]; minimize f: x['a','b'];";
        assertEquals(
                List.of(1.0, 2.0, 3.0, 4.0),
                variables(loadWith("Distances,,\n,b,a\na,2,1\nb,4,3\n", model)).stream()
                        .map(Variable::upper)
                        .toList());
    }

    @Test
    void aKeyMayHaveSeveralColumnsOrCountTheRows() throws IOException {
        String model = "set E dimen 2; set N; param c {E}; param to {N} symbolic; table t IN 'CSV' 'items.csv': "
                + "E <- [from, to], c;"
                + " table u IN 'CSV' 'items.csv': N <- [RECNO], to; var x {k in N, (i, "
                + "to[k]) in E} >= 0, <= c[i, to[k]]; minimize f: x[1,'a'];";
        assertEquals(
                List.of(new Variable("x[1,'a']", 0, 5, false), new Variable("x[2,'b']", 0, 6, false)),
                variables(loadWith("from,to,c\na,b,5\nb,c,6\n", model)));
    }

    @Test
    void aRowOfTotalsOrAnotherCodePageGivesAWarning() throws IOException {
        String model = DECLARATIONS + TABLE + USES;
        assertEquals(List.of(), loadWith(CLEAN, model).diagnostics());
        assertEquals(
                List.of(DiagnosticCode.SUSPECT_KEY),
                loadWith(CLEAN + "Total:,3.625,9\n", model).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
        Files.writeString(
                folder.resolve("items.csv"), CLEAN.replace("Röhre", "Труба"), Charset.forName("windows-1251"));
        assertTrue(loadModel(model).diagnostics().get(0).message().contains("looks garbled"));
    }

    @Test
    void theLocaleMakesNoDifference() throws IOException {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(EXPECTED, variables(loadWith(CLEAN.replace("weight", "WEIGHT"), DECLARATIONS + TABLE + USES)));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,weight,unit price¶a,"1,234",9000 | 2:3 | ambiguous-number | row 2, column 'weight': '1,234' may mean
            name;weight;unit price¶a;1.234;9000       | 2:3 | ambiguous-number | write 1.2340 for the first, or 1234
            name;weight;unit price¶a;0,5;1.234        | 2:7 | ambiguous-number | column 'unit price'
            name,weight,unit price¶¶a,,2              | 3:3 | empty-cell | row 3, column 'weight'
            name,weight,unit price¶,1,2               | 2:1 | empty-cell | no key
            name,weight,unit price¶a,1,2¶ a ,1,2 | 3:1 | duplicate-data \
            | row 3, column 'name': the key 'a' is used already, on line 2
            Title¶name,wieght,unit price¶a,1,2 | 2:1 | missing-column \
            | row 2: the header has no column 'weight'; did you mean 'wieght'?
            a,1,2                                     | 1:1 | missing-column | its columns are 'a', '1', '2'
            name,weight,weight,unit price¶a,1,2,3     | 1:13 | bad-table | two columns
            name,weight,unit price¶a,1,5,2            | 2:7 | bad-table | beyond the header
            name,weight,unit price¶a,1 kg,2           | 2:3 | bad-data | '1 kg' is not a number
            name,weight,unit price¶a,1,2.3.4          | 2:5 | bad-data | not a number
            name,weight,unit price¶a,-1,2             | 2:3 | parameter-check | row 2, column 'weight'
            name,weight,unit price,note¶a,1,2,"x¶b,1,2 | 2:1 | bad-table | never closed
            name,weight,unit price,n¶a,1,2,"x¶b,1,2,"y" | 2:1 | bad-table | row 2 cannot be read
            ¶                                         | 1:1 | bad-table | empty
            """)
    void aFaultNamesItsFileRowAndColumn(String csv, String place, String code, String words) throws IOException {
        List<Diagnostic> errors = errors(loadWith(csv.replace('¶', '\n'), DECLARATIONS + TABLE + USES));
        assertEquals(
                List.of(folder.resolve("items.csv") + ":" + place + " " + code),
                errors.stream()
                        .map(error -> error.place() + " " + error.code().id())
                        .toList(),
                errors.toString());
        assertTrue(errors.get(0).message().contains(words), errors.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            table t IN 'CSV' «'none.csv'»: S <- [a], p;                      | unreadable-file | no such file
            table t IN «'ODBC'» 'a.mdb': S <- [a], p; read table t;       | unsupported | other than CSV
            table t IN 'CSV' «'header=false'»: S <- [a], p;                  | unsupported | 'header=false'
            «table t IN 'amplcsv': S <- [a], p»;                             | bad-table | add 'read table t;'
            «read table t»;                                                  | unknown-name | no input table 't'
            table t IN 'CSV' 'a.csv': «S» <- [a, b];                         | subscript-count | 2 key columns
            """)
    void aFaultOfTheStatementIsMarkedThere(String statements, String code, String words) {
        assertFault("set S; param p {S}; minimize f: sum {i in S} p[i]; " + statements, code, words);
    }

    private LoadResult loadWith(String csv, String model) throws IOException {
        Files.writeString(folder.resolve("items.csv"), csv);
        return loadModel(model);
    }

    private LoadResult loadModel(String model) {
        return new ModelLoader().load(folder.resolve("m.mod").toString(), model);
    }

    private static List<Variable> variables(LoadResult result) {
        return result.problem()
                .orElseThrow(() -> new AssertionError(result.diagnostics()))
                .variables();
    }
}
